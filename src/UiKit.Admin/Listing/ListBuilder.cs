using System.Reflection;
using UiKit.Data;

namespace UiKit.Admin;

/// <summary>Builds a resource's grid for one user, whose scope is part of its columns.</summary>
internal abstract class ListBuilder
{
    /// <summary>The row value with the text of a key that the grid itself would write otherwise.</summary>
    public const string KeyValue = "key";

    /// <summary>The row values that say whether a row's own type allows an operation.</summary>
    public List<AdminOperation> RowOperations { get; } = [];

    /// <summary>False if a POST cannot name its rows.</summary>
    public abstract bool IsSelectable { get; }

    /// <param name="related">Null for the resource's own list.</param>
    public abstract ListBuilder Build(RelatedList? related = null);

    /// <summary>Reads a page, or handles an export, an action or a cell.</summary>
    public abstract Task<GridPage> HandleAsync(IQueryable rows);

    /// <summary>Null if the POST has no usable selection. The user then gets a toast.</summary>
    public abstract Task<IQueryable?> SelectedAsync(IQueryable rows);

    /// <summary>Adds the key to the export that the request asks for, unless its columns have it.</summary>
    public abstract void ExportKey();

    public abstract ListExport ForImport();

    /// <summary>The rows that the list's search box would find, and those that have the words in their title.</summary>
    public abstract IQueryable Search(IQueryable rows, string words);

    /// <summary>Runs each column, sort, filter and total alone. False if there are no rows to run them on.</summary>
    public abstract Task<bool> VerifyAsync(IQueryable rows);
}

internal sealed partial class ListBuilder<T>(Resource resource, AdminRequest request) : ListBuilder
    where T : class
{
    private static readonly MethodInfo KeyedBy = typeof(Grid).GetMethod(nameof(Data.Grid.KeyedBy))!;
    private static readonly MethodInfo KeyText = new Func<RecordKey, object?[], string?>(TextOf).Method;

    private readonly ParameterExpression _row = Expression.Parameter(typeof(T), "row");
    private RelatedList? _related;

    public Grid<T> Grid { get; set; } = null!;

    private Access Access => request.Access;

    public override ListBuilder Build(RelatedList? related = null)
    {
        (_related, Grid) = (related, Keyed());
        var settings = related?.Relation.List ?? (HasAllColumns ? resource.Own.List : null);
        foreach (var step in settings?.Columns ?? []) ((Action<ListBuilder<T>>)step)(this);
        if (_names.Count == 0) AddDefaultColumns();
        AddReferenceFilters();
        foreach (var step in settings?.Others ?? []) ((Action<ListBuilder<T>>)step)(this);
        AddRowValues();

        if (related is null)
        {
            var mayExport = Access.Allows(resource, AdminOperation.Export);
            Grid = Grid.Exportable(resource.Name, _ => mayExport);
            AddActions();
        }
        else
        {
            Grid = Grid.WithPrefix(related.Relation.Name).WithPageSize(10);
            if (related.Relation.ToTarget is not null) Grid = Grid.Action(new DetachAction<T>(related, request.Words));
        }

        return this;
    }

    public override Task<GridPage> HandleAsync(IQueryable rows) =>
        Grid.HandleAsync((IQueryable<T>)rows, request.Action);

    public override async Task<IQueryable?> SelectedAsync(IQueryable rows) =>
        await Grid.SelectedAsync((IQueryable<T>)rows, request.Http.Request);

    public override IQueryable Search(IQueryable rows, string words)
    {
        // Every record has its type's name in a title that is made of its key, so such a title is not searched.
        var hasTitle = resource.Title is not { Own: null, Parts: [] };
        var title = hasTitle ? Access.TitleOf(resource, _row) : Trees.Parameter("", typeof(string));
        return Grid.Column(Expression.Lambda<Func<T, string>>(title, _row), column => column.Named("ui-title").Searchable())
            .Parse(QueryString.Create("q", words).Value, request.Reader)
            .Apply((IQueryable<T>)rows);
    }

    public override async Task<bool> VerifyAsync(IQueryable rows)
    {
        if (!_isSelectable || await rows.CountAsync(request.Aborted) == 0) return false;
        await Grid.VerifyAsync((IQueryable<T>)rows, request.Http.RequestServices);
        return true;
    }

    /// <summary>Adds a filter or a view, unless its test uses a field that the user may not see.</summary>
    public void AddScoped(Expression<Func<T, bool>> test, Func<Grid<T>, Expression<Func<T, bool>>, Grid<T>> add)
    {
        if (ScopedExpression.Of(test, request) is Expression<Func<T, bool>> scoped) Grid = add(Grid, scoped);
    }

    public void SortBy(string sort)
    {
        try
        {
            Grid = Grid.SortedBy(sort);
        }
        catch (ArgumentException) when (_lacksAColumn)
        {
            // The column is one that this user, or this related list, does not have.
        }
    }

    private static Expression Paired(Expression first, Expression second) =>
        Expression.Call(typeof(Tuple), nameof(Tuple.Create), [first.Type, second.Type], first, second);

    /// <summary>A type without a key is sorted by all of its columns, so that its pages do not overlap.</summary>
    private Grid<T> Keyed()
    {
        Grid<T> By(IEnumerable<Expression> parts)
        {
            var key = parts.DefaultIfEmpty(Expression.Constant(1)).Aggregate(Paired);
            return (Grid<T>)KeyedBy.MakeGenericMethod(typeof(T), key.Type)
                .Invoke(null, BindingFlags.DoNotWrapExceptions, null, [Expression.Lambda(key, _row)], null)!;
        }

        var stored = resource.Key?.Properties
            .Select(property => (Type: new StoredType(property), Value: _row.Read(property)))
            .ToList();
        if (stored is null
            || stored.Exists(part => part.Type.Plain == typeof(byte[]) || part.Type.Plain == typeof(Uri)))
        {
            return By(
                from field in resource.Fields.OfType<ValueField>()
                where field is { IsComparable: true, Stored.IsConverted: false } && field.Stored.Plain != typeof(Uri)
                    && Access.SeesInEveryRow(field)
                select field.ValueIn(_row));
        }

        _isSelectable = true;
        try
        {
            return By(stored.Select(part => part.Value));
        }
        catch (ArgumentException)
        {
            // The grid knows a typed id by its shape. Any other type is read as the database holds it.
            return By(stored.Select(part => part.Type.PlainOf(part.Value)));
        }
    }

    private void AddRowValues()
    {
        if (resource.Key is { IsPlain: false })
        {
            Grid = Grid.RowValue(KeyValue, Expression.Lambda<Func<T, string?>>(KeyTextOfRow(), _row));
        }

        foreach (var operation in (AdminOperation[])[AdminOperation.Edit, AdminOperation.Delete])
        {
            var denied = Array.FindAll(resource.Descendants, each => !Access.Allows(each, operation));
            if (denied.Length == 0) continue;

            var isAllowed = Trees.All(
                denied.Select(each => Expression.Not(Expression.TypeIs(_row, each.Type.ClrType))))!;
            Grid = Grid.RowValue(operation.ToString(), Expression.Lambda<Func<T, bool>>(isAllowed, _row));
            RowOperations.Add(operation);
        }
    }

    private MethodCallExpression KeyTextOfRow() => Expression.Call(
        KeyText, Trees.Parameter(resource.Key, typeof(RecordKey)), Trees.Boxed(resource.Key!.PartsOf(_row)));

    /// <summary>EF Core runs this on the client, for each row that it has fetched.</summary>
    private static string? TextOf(RecordKey key, object?[] parts) => key.TextOf(parts);

    private void AddActions()
    {
        // An action of a base type is declared for that type's grid, and so is not inherited.
        foreach (var action in _isSelectable ? resource.Own.Actions : [])
        {
            Grid = ((Func<Grid<T>, ActionRunner, Grid<T>>)action.AddTo)(Grid, new(action, resource, request));
        }
    }
}
