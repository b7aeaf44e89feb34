using System.Collections.Immutable;
using System.Linq.Expressions;
using System.Security.Claims;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>All that a <see cref="Grid{T}"/> has been told. Its expressions share one parameter.</summary>
internal sealed record Declaration(ParameterExpression Row, RowKey Key)
{
    public ImmutableArray<Column> Columns { get; init; } = [];

    public ImmutableArray<GridFilter> Filters { get; init; } = [];

    public ImmutableArray<CheckboxFilter> Views { get; init; } = [];

    public ImmutableArray<GridAction> Actions { get; init; } = [];

    public ImmutableArray<NamedValue> RowValues { get; init; } = [];

    /// <summary>The row value that changes with every change to a row; null if the grid has none.</summary>
    public RowExpression? Version { get; init; }

    public ImmutableDictionary<string, string> Aliases { get; init; } =
        ImmutableDictionary.Create<string, string>(StringComparer.OrdinalIgnoreCase);

    public TableSort? Sort { get; init; }

    public int Size { get; init; } = 25;

    public int LargestSize { get; init; } = 100;

    public string? Prefix { get; init; }

    public ExportRule? Export { get; init; }

    public ImmutableArray<GridExporter> Exporters { get; init; } = [GridExporter.Csv, GridExporter.Xlsx];

    public RowExpression ValueOf(LambdaExpression value)
    {
        ArgumentNullException.ThrowIfNull(value);
        return new(value.BodyFor(Row));
    }

    /// <summary>Without what this user may not use. A row value keeps its name, and is null in every row.</summary>
    public Declaration For(ClaimsPrincipal user)
    {
        bool Allows(Func<ClaimsPrincipal, bool>? rule) => rule?.Invoke(user) ?? true;
        static RowExpression Null(RowExpression like) => new(Expression.Constant(null, like.Type.OrNull()));
        Column AsAllowed(Column column) => Allows(column.EditableBy) ? column : column with { Editor = null };
        return this with
        {
            Columns = [.. Columns.Where(column => Allows(column.Allows)).Select(AsAllowed)],
            Filters = Filters.RemoveAll(filter => !filter.IsVisibleTo(user)),
            Views = Views.RemoveAll(view => !view.IsVisibleTo(user)),
            Actions = Actions.RemoveAll(action => !action.IsAllowed(user)),
            RowValues =
                [.. RowValues.Select(each => Allows(each.Allows) ? each : each with { Value = Null(each.Value) })],
        };
    }

    public Declaration With(Column column)
    {
        const string Fix = "Give it another with Named(\"…\").";
        if (column is { GivenName: null, Value.Owner.Name: { } owner } && Columns.Any(other => other.Name == column.Name))
        {
            column = column with { QualifiedName = $"{owner}-{column.Name}" };
        }

        RequireNew(column.Name, Columns.Select(other => other.Name), Fix);
        if (column.TakesItsName) RequireFree(column.Name, Fix);
        return this with { Columns = [.. Columns, column] };
    }

    public Declaration WithFilter(GridFilter filter)
    {
        ArgumentNullException.ThrowIfNull(filter);
        foreach (var name in filter.Parameters.Append(filter.Name)) RequireFree(name, "Give the filter another label.");
        return this with { Filters = [.. Filters, filter] };
    }

    public Declaration WithView(CheckboxFilter view)
    {
        RequireNew(view.Name, Views.Select(other => other.Name), "Give the view another label.");
        return this with { Views = [.. Views, view] };
    }

    /// <param name="action">The action.</param>
    /// <param name="appliesTo">The rows whose menus have it, if not all do.</param>
    public Declaration WithAction(GridAction action, LambdaExpression? appliesTo)
    {
        RequireNew(action.Name, Actions.Select(other => other.Name), "Give the action another label.");
        NamedValue[] shown = appliesTo is null ? [] : [new(action.RowValueName, ValueOf(appliesTo), action.IsAllowed)];
        return this with { Actions = [.. Actions, action], RowValues = [.. RowValues, .. shown] };
    }

    public Declaration WithSort(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var sort = TableSort.Parse(text);
        var known = Columns.Where(column => column.IsSortable).Select(column => column.Name).ToList();
        return known.Contains(sort.Name) ? this with { Sort = sort } : throw new ArgumentException(
            $"No column so far sorts by '{sort.Name}'. Those that sort are: {string.Join(", ", known)}.");
    }

    private static void RequireNew(string name, IEnumerable<string> taken, string fix)
    {
        if (taken.Contains(name)) throw new ArgumentException($"The query string already has a '{name}'. {fix}");
    }

    private void RequireFree(string name, string fix)
    {
        var columns = Columns.Where(column => column.TakesItsName).Select(column => column.Name);
        RequireNew(name, [.. columns, .. Filters.SelectMany(filter => filter.Parameters), .. GridParameters.All], fix);
    }
}

/// <summary>A value that is fetched for a row's actions.</summary>
internal sealed record NamedValue(string Name, RowExpression Value, Func<ClaimsPrincipal, bool>? Allows = null);

internal sealed record ExportRule(string? FileName, Func<ClaimsPrincipal, bool>? Allows);
