using System.Reflection;
using UiKit.Data;

namespace UiKit.Admin;

internal sealed partial class ListBuilder<T>
{
    private static readonly MethodInfo AddKeyPartMethod =
        typeof(ListBuilder<T>).GetMethod(nameof(AddKeyPart), BindingFlags.Instance | BindingFlags.NonPublic)!;

    /// <summary>What the columns that the admin has made itself stand for, by their names.</summary>
    private readonly Dictionary<string, (InputField Field, TargetKind Kind)> _exported = [];

    private IQueryable<T> Set => (IQueryable<T>)resource.SetIn(request.Db);

    public override void ExportKey() => AddMissingKeyParts(Grid.Parse(request.Http.Request));

    public override ListExport ForImport()
    {
        var reader = new GridContext(request.Http.RequestServices) { User = request.Http.User, TimeZone = request.Zone };
        AddMissingKeyParts(null);

        // The user may lack the Export requirement, but sees none of what is read here.
        var keyText = Expression.Lambda<Func<T, string?>>(KeyTextOfRow(), _row);
        var state = Grid.Column(keyText, column => column.Named("ui-key")).Exportable()
            .Parse(null, reader)
            .WithAllColumns();
        return new(ColumnsOf(state)[..^1], async rows =>
        {
            var collector = new RowCollector();
            await state.ExportAsync((IQueryable<T>)rows, collector, Stream.Null, request.Aborted);
            return collector.Rows;
        });
    }

    /// <param name="shown">Null to add every part.</param>
    private void AddMissingKeyParts(GridState<T>? shown)
    {
        var present = shown is null ? [] : ColumnsOf(shown);
        foreach (var (place, part) in ExportedKey.PartsOf(resource, request.Words).Index())
        {
            var field = (ValueField)part.Field;
            if (present.Exists(column => column.Field == field && column.Kind == part.Kind)) continue;

            var (name, value) = ($"ui-key-{place + 1}", field.Stored.PlainOf(field.ValueIn(_row)));
            _exported[name] = (field, part.Kind);
            AddKeyPartMethod.MakeGenericMethod(value.Type)
                .Invoke(this, BindingFlags.DoNotWrapExceptions, null, [part, value, name], null);
        }
    }

    private void AddKeyPart<TValue>(ImportTarget part, Expression value, string name) =>
        Grid = Grid.Column(Expression.Lambda<Func<T, TValue>>(value, _row), column =>
        {
            column.Named(name).Labelled(part.Label).Hidden().AlwaysExported();
            var isText = part.Kind == TargetKind.ExactKey && !((ValueField)part.Field).Stored.IsInteger;
            if (isText) column.ExportedAs(key => PlainText.Of(key));
        });

    private List<ExportedColumn> ColumnsOf(GridState<T> state) =>
    [
        .. state.GetExportColumns(Set).Select((column, place) =>
        {
            var (field, kind) = _exported.TryGetValue(column.Name, out var known) ? known : OwnFieldOf(column.Source);
            return new ExportedColumn(column, place, field, kind);
        }),
    ];

    /// <summary>The field that one of the app's own columns exports as it is.</summary>
    private (InputField? Field, TargetKind Kind) OwnFieldOf(Expression? source)
    {
        var field = source is null ? null : ScopedExpression.FieldOf(source, request.Catalog);
        if (source is null || !IsOwn(source, field)) return default;
        return field switch
        {
            ValueField { Stored.IsConverted: false } value when value.Stored.Plain == source.Type.Underlying() =>
                (value, TargetKind.Value),
            ReferenceField { Properties: [var only] } reference when !only.IsPrimaryKey() =>
                (reference, TargetKind.ReferenceKey),
            _ => default,
        };
    }
}
