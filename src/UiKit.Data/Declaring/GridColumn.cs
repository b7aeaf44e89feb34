using System.Linq.Expressions;
using System.Security.Claims;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace UiKit.Data;

/// <summary>
/// Configures a grid column. By default, its header, format and alignment come from the model metadata.
/// </summary>
/// <typeparam name="T">The type of the items in the list.</typeparam>
/// <typeparam name="TValue">The type of the column's value.</typeparam>
public sealed class GridColumn<T, TValue>
{
    private readonly Declaration _grid;
    private Column _column;

    internal GridColumn(RowExpression value, Declaration grid) => (_column, _grid) = (new(value), grid);

    /// <summary>Sets the column's name in the query string. The default is its property's name in kebab-case.</summary>
    public GridColumn<T, TValue> Named(string name) => Now(_column with { GivenName = Names.Checked(name) });

    /// <summary>Sets the header text.</summary>
    public GridColumn<T, TValue> Labelled(string label) => Now(_column with { Label = label });

    /// <summary>Sets a .NET format string, such as "N1", "MMM d" or "#{0}".</summary>
    public GridColumn<T, TValue> Formatted(string format) => Styled(_column.Style with { Format = format });

    /// <summary>Formats the value as money, optionally with a symbol other than the app's.</summary>
    public GridColumn<T, TValue> AsMoney(string? symbol = null) =>
        Styled(_column.Style with { Format = _column.Style.Format ?? "C2", CurrencySymbol = symbol });

    /// <summary>Declares that the money is stored in hundredths. Users see, filter and export whole units.</summary>
    public GridColumn<T, TValue> InCents() => Styled(_column.Style with { IsInCents = true });

    /// <summary>Declares that the time is stored as local time and not in UTC, so it is not converted.</summary>
    public GridColumn<T, TValue> WithoutTimeZone() => Styled(_column.Style with { IsZoneless = true });

    /// <summary>Includes the column in the search box.</summary>
    /// <remarks>Text and enum names match on any part. A number or a Guid must match entirely.</remarks>
    public GridColumn<T, TValue> Searchable() => Now(_column with { IsSearchable = true });

    /// <summary>
    /// Adds a filter that suits the column's type. For text, the choices are the column's distinct values.
    /// </summary>
    public GridColumn<T, TValue> Filterable() => Filterable(GridFilterKinds.ByType);

    /// <summary>Adds built-in filters, such as "contains" and "is empty".</summary>
    public GridColumn<T, TValue> Filterable(GridFilterKinds kinds) =>
        Now(_column with { Filters = _column.Filters | kinds });

    /// <summary>Adds a filter whose choices come from a query.</summary>
    /// <param name="by">The value to compare with each choice, such as a foreign key.</param>
    /// <param name="items">Returns the choices. If there are more than 500, they are searched on the server.</param>
    public GridColumn<T, TValue> Filterable<TKey>(
        Expression<Func<T, TKey>> by, Func<HttpContext, IQueryable<SelectListItem>> items) =>
        Choosing(new(_grid.ValueOf(by), context => SelectListQuery.Of(context.Resolve(items)), isAlwaysSearched: false));

    /// <summary>Adds a filter that searches a table on the server, however large it is.</summary>
    /// <param name="by">The value to compare with each record's key, such as a foreign key.</param>
    /// <param name="records">Returns the records that the user may choose.</param>
    /// <param name="key">A record's key.</param>
    /// <param name="text">A record's text, which is shown and searched.</param>
    public GridColumn<T, TValue> FilterableByLookup<TRecord, TKey>(
        Expression<Func<T, TKey>> by,
        Func<GridContext, IQueryable<TRecord>> records,
        Expression<Func<TRecord, TKey>> key,
        Expression<Func<TRecord, string?>> text) =>
        Choosing(new(_grid.ValueOf(by), context => ChoiceQuery.Of(records(context), key, text), isAlwaysSearched: true));

    /// <summary>Shows the column's total over all matching rows.</summary>
    /// <remarks>A narrow grid with <c>keep-table</c> repeats the first summed value under the record's name.</remarks>
    public GridColumn<T, TValue> Summed() => Aggregated(GridAggregates.Sum);

    /// <summary>Shows figures over all matching rows, such as the average. Each has a row in the footer.</summary>
    public GridColumn<T, TValue> Aggregated(GridAggregates aggregates) =>
        Now(_column with { Aggregates = _column.Aggregates | aggregates });

    /// <summary>
    /// Lets users edit the value in its cell. The list's action must call <see cref="Grid{T}.HandleAsync"/>.
    /// </summary>
    /// <param name="save">Saves a valid value, and returns the number of rows that it changed.</param>
    public GridColumn<T, TValue> Editable(Func<GridEdit<T, TValue>, Task<int>> save) =>
        Now(_column with { Editor = CellEditor.Of(_column.Value, null, save) });

    /// <summary>Lets users choose another value in the cell, such as another customer.</summary>
    /// <param name="by">The value that is edited, such as a foreign key.</param>
    /// <param name="items">Returns the choices that the user may pick. Any other value is rejected.</param>
    /// <param name="save">Saves a valid value, and returns the number of rows that it changed.</param>
    public GridColumn<T, TValue> Editable<TKey>(
        Expression<Func<T, TKey>> by,
        Func<GridContext, IQueryable<SelectListItem>> items,
        Func<GridEdit<T, TKey>, Task<int>> save)
    {
        var choices = new ChoiceSource(_grid.ValueOf(by), context => SelectListQuery.Of(items(context)), false);
        return Now(_column with { Editor = CellEditor.Of(choices.By, choices, save) });
    }

    /// <summary>Restricts the editing of the column's cells to some users.</summary>
    public GridColumn<T, TValue> EditableBy(Func<ClaimsPrincipal, bool> user) => Now(_column with { EditableBy = user });

    /// <summary>Restricts the editing of the column's cells to some rows.</summary>
    public GridColumn<T, TValue> EditableWhere(Expression<Func<T, bool>> predicate) =>
        Now(_column with { EditableWhere = _grid.ValueOf(predicate) });

    /// <summary>Prevents sorting by the column.</summary>
    public GridColumn<T, TValue> Unsortable() => Now(_column with { IsSortable = false });

    /// <summary>Hides the column until the user selects it in the Columns menu.</summary>
    public GridColumn<T, TValue> Hidden() => Now(_column with { IsHidden = true });

    /// <summary>
    /// Restricts the column to some users. For other users, it is omitted from every query, page and export.
    /// </summary>
    public GridColumn<T, TValue> VisibleTo(Func<ClaimsPrincipal, bool> user) => Now(_column with { Allows = user });

    /// <summary>
    /// Restricts the column to some rows. In other rows it is empty, also for sorts, filters, totals and exports.
    /// </summary>
    /// <remarks>If you call it again, a row must pass each predicate.</remarks>
    public GridColumn<T, TValue> VisibleWhere(Expression<Func<T, bool>> predicate)
    {
        var (added, earlier) = (_grid.ValueOf(predicate), _column.VisibleWhere);
        return Now(_column with { VisibleWhere = earlier is null ? added : new(Trees.All([earlier.Given, added.Given])) });
    }

    /// <summary>Shows the value as a badge, whose color can depend on the value.</summary>
    public GridColumn<T, TValue> AsBadge(Func<TValue, BadgeColor>? color = null) =>
        Now(_column with { Badge = new(value => color?.Invoke((TValue)value) ?? BadgeColor.Gray) });

    /// <summary>Adds a button that copies the value.</summary>
    public GridColumn<T, TValue> Copyable() => Now(_column with { IsCopyable = true });

    /// <summary>
    /// Renders each cell with a partial view, whose model is the value. A null value gives an empty cell.
    /// </summary>
    public GridColumn<T, TValue> Template(string partial) => As(new TemplateKind(partial));

    /// <summary>Renders each cell with a column kind of your own.</summary>
    public GridColumn<T, TValue> As(GridColumnKind kind) =>
        Now(_column with { OwnKind = kind ?? throw new ArgumentNullException(nameof(kind)) });

    /// <summary>Sets the column's text in exports.</summary>
    /// <remarks>Without it, a template column whose value is an object is omitted from exports.</remarks>
    /// <param name="text">Converts each value that is not null.</param>
    public GridColumn<T, TValue> ExportedAs(Func<TValue, string?> text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Now(_column with { ExportText = value => text((TValue)value), ExportValue = null });
    }

    /// <summary>
    /// Exports another value of the row in place of the column's own. A number or a date keeps its type.
    /// </summary>
    public GridColumn<T, TValue> ExportedFrom<TExport>(Expression<Func<T, TExport>> value) =>
        Now(_column with { ExportValue = _grid.ValueOf(value), ExportText = null });

    /// <summary>Includes the column in exports even while it is hidden, as for a key that an import needs.</summary>
    public GridColumn<T, TValue> AlwaysExported() => Now(_column with { IsAlwaysExported = true });

    /// <summary>Makes the value a link to an action.</summary>
    /// <param name="action">The name of the action.</param>
    /// <param name="controller">The name of the MVC controller. The default is the current one.</param>
    /// <param name="id">The route value <c>id</c>. The default is the row's key.</param>
    public GridColumn<T, TValue> LinkTo(
        string action, string? controller = null, Expression<Func<T, object?>>? id = null) =>
        Linked(new() { Action = action, Controller = controller }, id);

    /// <summary>Makes the value a link to a Razor Page.</summary>
    /// <param name="page">The name of the page.</param>
    /// <param name="id">The route value <c>id</c>. The default is the row's key.</param>
    public GridColumn<T, TValue> LinkToPage(string page, Expression<Func<T, object?>>? id = null) =>
        Linked(new() { Page = page }, id);

    /// <summary>Makes the value a link to any URL.</summary>
    /// <param name="by">The value of the row that the URL is made from. If it is null, there is no link.</param>
    /// <param name="url">Returns the URL, with any path base, or null for no link.</param>
    public GridColumn<T, TValue> LinkToUrl<TKey>(Expression<Func<T, TKey>> by, Func<TKey, string?> url)
    {
        ArgumentNullException.ThrowIfNull(url);
        return Now(_column with { Link = null, LinkId = _grid.ValueOf(by), LinkUrl = value => url((TKey)value) });
    }

    internal Column Finish() => _column.Masked().Checked();

    private GridColumn<T, TValue> Choosing(ChoiceSource choices) => Now(_column with { Choices = choices }).Filterable();

    private GridColumn<T, TValue> Linked(Target target, LambdaExpression? id) =>
        Now(_column with { Link = target, LinkUrl = null, LinkId = id is null ? null : _grid.ValueOf(id) });

    private GridColumn<T, TValue> Styled(ValueStyle style) => Now(_column with { Style = style });

    private GridColumn<T, TValue> Now(Column column)
    {
        _column = column;
        return this;
    }
}
