using System.Collections;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Options;

namespace UiKit.Admin;

/// <summary>Makes the form of a record, with the fields that this user has and the values that are stored.</summary>
internal sealed class FormOpener(AdminRequest request)
{
    /// <summary>The antiforgery token and the kit's markers, with room for some new rows.</summary>
    private const int SpareValues = 64;

    private Access Access => request.Access;

    /// <param name="resource">The record's own type.</param>
    /// <param name="record">Null for a new one.</param>
    public async Task<RecordForm> OpenAsync(Resource resource, object? record)
    {
        var form = Open(resource, resource.Form, record, isEditable: true);
        var tables = Array.FindAll(resource.Form.Tables, Access.Has);
        var room =
            request.Service<IOptions<FormOptions>>().Value.ValueCountLimit - (2 * form.Values.Count) - SpareValues;
        foreach (var table in tables) form.Tables.Add(await OpenAsync(table, form, room / tables.Length));
        return form;
    }

    /// <summary>Without its tables.</summary>
    public RecordForm OpenNew(Resource resource) => Open(resource, resource.Form, record: null, isEditable: true);

    public RecordForm NewRow(TableField table) => Open(table.Rows, table.Row, record: null, isEditable: true);

    /// <summary>A table's rows within the user's scope, in the order of their keys.</summary>
    public async Task<List<object>> RowsOfAsync(TableField table, object parent, int most)
    {
        var key = table.Navigation.ForeignKey;
        if (table.IsOwned)
        {
            var owned = Members.Get(request.Db, parent, table.Navigation) as IEnumerable;
            return [.. owned?.Cast<object>().Take(most) ?? []];
        }

        object?[] values =
        [
            .. key.PrincipalKey.Properties.Select(property => Members.Get(request.Db, parent, property)),
        ];
        return await Access.Rows(table.Rows).WithoutAutoIncludes()
            .Where(row => Trees.IsAmong([.. key.Properties.Select(row.Read)], [values]))
            .OrderBy(table.Rows.Key!.PartsOf)
            .Take(most)
            .RecordsAsync(request.Aborted);
    }

    private async Task<FormTable> OpenAsync(TableField table, RecordForm parent, int room)
    {
        var blank = NewRow(table);

        // Each row posts its digests, and a reference may also post its search box.
        var most = Math.Max(0, room / (1 + blank.Values.Sum(value => value.Field is ReferenceField ? 2 : 1)));
        var records = parent.IsNew ? [] : await RowsOfAsync(table, parent.Record!, most + 1);
        if (records.Count > most) return new(table, blank) { IsTooLong = true };

        var isEditable = Access.MaySet(table, parent.IsNew);
        RecordForm OpenRow(object row)
        {
            var own = table.IsOwned ? table.Rows : request.ResourceOf(row);
            var mayEdit = isEditable && (table.IsOwned || Access.Allows(own, AdminOperation.Edit));
            return Open(own, table.Row, row, mayEdit, table.Rows.Key!.TextOf(request.Db, row));
        }

        var opened = new FormTable(table, blank) { IsEditable = isEditable, Rows = records.ConvertAll(OpenRow) };
        foreach (var row in opened.Rows) opened.Seen[row.Key!] = row.Digest;
        return opened;
    }

    private RecordForm Open(Resource resource, FormLayout layout, object? record, bool isEditable, string? key = null)
    {
        var version = record is null ? null : Versions.DigestOf(request.Db, resource, record);
        var form = new RecordForm
        {
            Resource = resource,
            Record = record,
            IsNew = record is null,
            Key = key,
            Version = version,
        };
        var blank = record is null && !resource.Type.ClrType.IsAbstract ? Members.Create(resource.Type) : null;
        var fields = layout.Places.Select(place => place.Field.In(resource));
        foreach (var field in fields.Where(field => field is not TableField && Access.Has(field)))
        {
            var maySet = isEditable && Access.MaySet(field, form.IsNew);
            if (!maySet && (record is null || field.IsSecret)) continue;

            form.Values.Add(record is null
                ? new(field, InitialValueOf((InputField)field, blank)) { IsEditable = true }
                : Stored(field, record, maySet));
        }

        return form;
    }

    private FormValue Stored(Field field, object record, bool maySet)
    {
        var shown = Display.ValueIn(field, record, request);

        // No number field can hold NaN or infinity.
        var isEditable = maySet
            && shown is not (double and not (> double.NegativeInfinity and < double.PositiveInfinity))
            && shown is not (float and not (> float.NegativeInfinity and < float.PositiveInfinity));
        var breaksARule = isEditable && field switch
        {
            ValueField { IsSecret: false } value => Validation.ErrorOf(value, record, request) is not null,
            ReferenceField reference => reference.IsRequired && shown is null,
            _ => false,
        };
        return new(field, shown) { IsEditable = isEditable, IsChecked = !breaksARule };
    }

    /// <summary>What the class's own initializer gives. A 0 that nothing has set is shown as empty.</summary>
    private object? InitialValueOf(InputField field, object? blank)
    {
        if (blank is null || field is not ValueField value || !value.Property.IsInClass()) return null;

        var (initial, type) = (Members.Get(request.Db, blank, value.Path), value.Property.ClrType);
        if (value.HasDefault && Equals(initial, value.Property.Sentinel))
        {
            return type == typeof(bool) && value.Property.TryGetDefaultValue(out var constant)
                ? constant as bool?
                : null;
        }

        var isChoice = type == typeof(bool) || (type.IsEnum && initial is not null && Enum.IsDefined(type, initial));
        var isUnset = !type.CanBeNull() && !isChoice && Equals(initial, Activator.CreateInstance(type));
        return isUnset ? null : value.ShownIn(request, blank);
    }
}
