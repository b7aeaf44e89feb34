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
    public GridColumn<T, TValue> Filterable() => Now(_column with { IsFilterable = true });

    /// <summary>Adds a filter whose choices come from a query.</summary>
    /// <param name="by">The value to compare with each choice, such as a foreign key.</param>
    /// <param name="items">Returns the choices. If there are more than 500, the user types the value instead.</param>
    public GridColumn<T, TValue> Filterable<TKey>(
        Expression<Func<T, TKey>> by, Func<HttpContext, IQueryable<SelectListItem>> items) =>
        Now(_column with { IsFilterable = true, Choices = new(_grid.ValueOf(by), items) });

    /// <summary>Shows the column's total over all matching rows.</summary>
    /// <remarks>On a narrow screen, the first summed column is repeated under the record's name.</remarks>
    public GridColumn<T, TValue> Summed() => Now(_column with { IsSummed = true });

    /// <summary>Prevents sorting by the column.</summary>
    public GridColumn<T, TValue> Unsortable() => Now(_column with { IsSortable = false });

    /// <summary>Hides the column until the user selects it in the Columns menu.</summary>
    public GridColumn<T, TValue> Hidden() => Now(_column with { IsHidden = true });

    /// <summary>
    /// Restricts the column to some users. For other users, it is omitted from every query, page and export.
    /// </summary>
    public GridColumn<T, TValue> VisibleTo(Func<ClaimsPrincipal, bool> user) => Now(_column with { Allows = user });

    /// <summary>Shows the value as a badge, whose color can depend on the value.</summary>
    public GridColumn<T, TValue> AsBadge(Func<TValue, BadgeColor>? color = null) =>
        Now(_column with { Badge = value => color?.Invoke((TValue)value) ?? BadgeColor.Gray });

    /// <summary>Adds a button that copies the value.</summary>
    public GridColumn<T, TValue> Copyable() => Now(_column with { IsCopyable = true });

    /// <summary>
    /// Renders each cell with a partial view, whose model is the value. A null value gives an empty cell.
    /// </summary>
    public GridColumn<T, TValue> Template(string partial) => Now(_column with { Template = partial });

    /// <summary>Sets the column's text in exports.</summary>
    /// <remarks>Without it, a template column whose value is an object is omitted from exports.</remarks>
    /// <param name="text">Converts each value that is not null.</param>
    public GridColumn<T, TValue> ExportedAs(Func<TValue, string?> text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Now(_column with { ExportText = value => text((TValue)value) });
    }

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

    internal Column Finish() => _column.Checked();

    private GridColumn<T, TValue> Linked(Target target, LambdaExpression? id) =>
        Now(_column with { Link = target, LinkId = id is null ? null : _grid.ValueOf(id) });

    private GridColumn<T, TValue> Styled(ValueStyle style) => Now(_column with { Style = style });

    private GridColumn<T, TValue> Now(Column column)
    {
        _column = column;
        return this;
    }
}
