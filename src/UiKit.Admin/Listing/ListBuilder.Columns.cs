using System.Reflection;
using UiKit.Data;

namespace UiKit.Admin;

internal sealed partial class ListBuilder<T>
{
    /// <summary>The others start hidden.</summary>
    private const int MostShown = 6;

    private static readonly MethodInfo AddValueMethod =
        typeof(ListBuilder<T>).GetMethod(nameof(AddValue), BindingFlags.Instance | BindingFlags.NonPublic)!;

    /// <summary>The grid's own parameters, which no filter may be named.</summary>
    private static readonly string[] Reserved =
        ["q", "view", "sort", "page", "size", "columns", "export", "select", "row"];

    private readonly List<string> _names = [];
    private bool _isSelectable;
    private bool _lacksAColumn;

    public override bool IsSelectable => _isSelectable;

    /// <summary>Records without pages are only named, unless they are the rows of their parent's form.</summary>
    private bool HasAllColumns => Access.Opens(resource) || _related?.Relation.ToTarget is null && !resource.HasPages;

    /// <summary>Adds one of the app's own columns.</summary>
    public void AddColumn<TValue>(Expression<Func<T, TValue>> value, Action<GridColumn<T, TValue>>? configure)
    {
        var described = ScopedExpression.FieldOf(value.Body, request.Catalog);
        if (described is ReferenceField { Navigation: { } navigation } reference
            && navigation.ClrType == typeof(TValue))
        {
            if (configure is not null || !IsOwn(value.Body, reference))
            {
                throw new InvalidOperationException(
                    $"The column {value} is a whole record. To give it options, use one of its properties, such as its name.");
            }

            _lacksAColumn |= !AddReference(reference, isHidden: false);
            return;
        }

        if (described is UploadField upload)
        {
            if (configure is not null || !IsOwn(value.Body, upload))
            {
                throw new InvalidOperationException(
                    $"The column {value} is a file. It must be the record's own, and takes its label from its field.");
            }

            _lacksAColumn |= !AddUpload(upload);
            return;
        }

        var (scoped, visibleWhere) = ScopedExpression.ForColumn(value, request);
        _lacksAColumn |= scoped is null;
        if (scoped is not Expression<Func<T, TValue>> own) return;

        var field = described as ValueField;
        var counted = value.Body is MemberExpression { Member.Name: "Count", Expression: MemberExpression items }
            ? items
            : null;
        var name = Names.InUrl((counted ?? value.Body.Unconverted() as MemberExpression)?.Member.Name ?? "column");
        Add(own, name, column =>
        {
            // Within the scope, the count of a collection is no longer a property that could name the column.
            if (counted is not null) column.Named(name);
            if (visibleWhere is not null)
            {
                column.VisibleWhere(Expression.Lambda<Func<T, bool>>(visibleWhere, own.Parameters));
            }

            if (field?.Settings.Label is { } label) column.Labelled(label);
            if (field is not null && field.Property.ClrType.Underlying() == typeof(TValue).Underlying())
            {
                Style(column, field);
            }

            AdminColumnExtensions.OnEditable(column, () =>
                MakeEditable(column, IsOwn(value.Body, field) ? field : null, value));
            configure?.Invoke(column);
        });
    }

    private static void Style<TValue>(GridColumn<T, TValue> column, ValueField field)
    {
        if (field.ShownType == typeof(DateTime) && !field.IsInstant) column.WithoutTimeZone();
        if (field.IsDay) column.Formatted("d");
        if (field.Markup is not null) column.Unsortable();
        if (field.Settings.IsMoney) column.AsMoney();
        if (!field.IsComparable) column.Unsortable();
        if (field.Stored.IsInteger && field.Property.IsKey()) column.Formatted("0");
    }

    /// <summary>Whether it is a field of the row itself, and not of a related record.</summary>
    private static bool IsOwn(Expression value, Field? field)
    {
        for (var steps = field?.Owners.Length + 1; steps > 0 && value.Unconverted() is MemberExpression member; steps--)
        {
            value = member.Expression!;
        }

        return field is not null && value.Unconverted() is ParameterExpression;
    }

    private void MakeEditable<TValue>(GridColumn<T, TValue> column, ValueField? field, LambdaExpression value)
    {
        if (field is not { Stored.IsConverted: false } || field.Property.ClrType != typeof(TValue))
        {
            throw new InvalidOperationException(
                $"The column {value} cannot be Editable. It must be a text, number, date, boolean or enum of the record itself.");
        }

        var mayEdit = _isSelectable && Access.Allows(resource, AdminOperation.Edit)
            && Access.MaySet(field, isNew: false);
        column.Editable(edit => new CellSaver(resource, field, request).SaveAsync(edit)).EditableBy(_ => mayEdit);
    }

    private void AddDefaultColumns()
    {
        var (title, key) = (resource.Title, resource.Key?.Properties);
        var fields = resource.Fields.Where(Access.SeesInEveryRow).ToList();
        var first = title switch
        {
            { Own: null, Parts: [var only] } => only,
            { Own: null, Parts: [] } => fields.OfType<ValueField>()
                .FirstOrDefault(each => key is null || key is [var own] && own == each.Property),
            _ => null,
        };
        if (first is null || !AddField(first, isHidden: false, isFirst: true)) AddTitle();
        if (!HasAllColumns) return;

        var shown = 1;
        foreach (var field in fields.Where(field => field != first))
        {
            var isDetail = field is ValueField value
                && (value.IsMultiline || title.Parts.Contains(value)
                    || (value.Property.IsPrimaryKey() && !value.CanBeSet(isNew: true)));
            var isAmount = field is ValueField { Stored: var stored }
                && (stored.Plain == typeof(decimal) || stored.IsDecimalColumn);
            var isHidden = isDetail || (shown >= MostShown && !isAmount && field is not ReferenceField);
            if (AddField(field, isHidden) && !isHidden) shown++;
        }
    }

    private bool AddField(Field field, bool isHidden, bool isFirst = false)
    {
        if (field is ReferenceField reference) return AddReference(reference, isHidden);
        if (field is not ValueField { Stored.IsPlain: true } value) return false;

        var read = value.Stored.PlainOf(value.ValueIn(_row));
        AddValueMethod.MakeGenericMethod(read.Type)
            .Invoke(this, BindingFlags.DoNotWrapExceptions, null, [value, read, isHidden, isFirst], null);
        return true;
    }

    private void AddValue<TValue>(ValueField field, Expression read, bool isHidden, bool isFirst)
    {
        var (stored, name) = (field.Stored, NewName(Names.InUrl(field.Name)));
        var isKey = field.Property.IsKey() && !stored.IsConverted && (stored.IsInteger || stored.Plain == typeof(Guid));
        var isRange = stored.IsNumber || field.ShownType == typeof(DateTime) || stored.Plain == typeof(DateOnly);
        var isChoice = stored.Plain.IsEnum || stored.Plain == typeof(bool) || field.IsDiscriminator;
        _exported[name] = (field, TargetKind.Value);
        Add(Expression.Lambda<Func<T, TValue>>(read, _row), name, column =>
        {
            var label = isFirst && isKey
                ? request.Words.Label(resource.Singular)
                : field.LabelFor(request.Words, isAlone: true);
            Style(column.Named(name).Labelled(label), field);
            if (isHidden) column.Hidden();
            if (stored.IsText || isKey
                || (stored.IsConverted && stored.Plain == typeof(string) && field.Property.IsKey()))
            {
                column.Searchable();
            }

            if (stored.Plain.IsEnum) column.AsBadge();
            if (field.IsComparable && !isKey && !stored.IsConverted && (isRange || isChoice)) column.Filterable();
            else if (stored.IsText && !isHidden && !isFirst) column.Filterable(GridFilterKinds.Contains);
        });
    }

    /// <summary>The query reads only whether there is a file.</summary>
    private bool AddUpload(UploadField field)
    {
        if (!Access.SeesInEveryRow(field) || resource.Key is not { } key) return false;

        var name = NewName(Names.InUrl(field.Name));
        var hasFile = Expression.Constant(true, typeof(bool?)).OnlyIf(field.IsPresentIn(_row));
        Add(Expression.Lambda<Func<T, bool?>>(hasFile, _row), name, column =>
        {
            var label = field.LabelFor(request.Words, isAlone: true);
            column.Named(name).Labelled(label).Unsortable().As(new UploadCells(field, label, request.Words));
            Link(column, key, key.PartsOf(_row), text => FilePage.UrlOf(request, resource, text, field));
        });
        return true;
    }

    private void AddTitle()
    {
        var name = NewName(Names.InUrl(resource.Singular));
        Add(
            Expression.Lambda<Func<T, string>>(Access.TitleOf(resource, _row), _row),
            name,
            column => column.Named(name).Labelled(resource.Singular).Searchable());
    }

    private bool MayShow(ReferenceField reference) =>
        Access.SeesInEveryRow(reference) && Access.Allows(reference.Target, AdminOperation.View);

    private bool AddReference(ReferenceField reference, bool isHidden)
    {
        var target = reference.Target;
        var isPagesOwn = _related?.Relation is { ToTarget: null } relation && relation.ToOwner == reference.Key;
        if (isPagesOwn || !MayShow(reference)) return false;

        var name = NewName(reference.NameInUrl);
        _exported[name] = (reference, TargetKind.Title);
        var title = Access.Through(reference, _row, row => Access.TitleOf(target, row));
        Add(Expression.Lambda<Func<T, string>>(title, _row), name, column =>
        {
            column.Named(name).Labelled(reference.LabelFor(request.Words, isAlone: true)).Searchable();
            if (isHidden) column.Hidden();
            if (_names.Count == 0 || !Access.Opens(target) || target.Key is not { } key) return;

            var parts = reference.Key.PrincipalKey.IsPrimaryKey()
                ? reference.PartsIn(_row)
                : key.Properties.Select(property => Access.Through(reference, _row, row => row.Read(property)));
            Link(column, target, parts);
        });
        return true;
    }

    private void AddReferenceFilters()
    {
        if (_related is not null) return;

        foreach (var reference in resource.Fields.OfType<ReferenceField>().Where(MayShow))
        {
            var name = Reserved.Contains(reference.NameInUrl) ? reference.NameInUrl + "-2" : reference.NameInUrl;
            try
            {
                Grid = Grid.Filter(new ReferenceFilter(reference, name, request));
            }
            catch (ArgumentException)
            {
                // One of the app's own columns filters by this name.
            }
        }
    }

    private void Add<TValue>(Expression<Func<T, TValue>> value, string name, Action<GridColumn<T, TValue>> configure)
    {
        Grid = Grid.Column(value, column =>
        {
            if (_names.Count == 0 && Access.Opens(resource) && resource.Key is { } key)
            {
                Link(column, resource, key.PartsOf(_row));
            }

            configure(column);
        });
        _names.Add(name);
    }

    private void Link<TValue>(GridColumn<T, TValue> column, Resource target, IEnumerable<Expression> key)
    {
        var details = request.Urls.Of(target, AdminUrls.Details, "");
        Link(column, target.Key!, key, text => details + AdminUrls.Segment(text));
    }

    private void Link<TValue>(
        GridColumn<T, TValue> column, RecordKey key, IEnumerable<Expression> values, Func<string, string> urlOf)
    {
        Expression[] parts = [.. values.Select(part => part.As(part.Type.OrNull()))];
        var by = Expression.Lambda<Func<T, object>>(
            parts is [var only] ? only.As(typeof(object)) : Trees.Boxed(parts), _row);
        column.LinkToUrl(by, value =>
            key.TextOf(parts.Length == 1 ? [value] : (object?[])value) is { } text ? urlOf(text) : null);
    }

    private string NewName(string wanted)
    {
        var name = wanted = wanted == "" ? "column" : wanted;
        for (var number = 2; _names.Contains(name) || Reserved.Contains(name); number++) name = $"{wanted}-{number}";
        return name;
    }
}
