using System.Linq.Expressions;
using System.Security.Claims;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace UiKit.Data;

/// <summary>What can be said of a column. Its header, format and alignment otherwise come from the model.</summary>
/// <typeparam name="T">The type of what is listed.</typeparam>
/// <typeparam name="TValue">The type of the column's value.</typeparam>
public sealed class GridColumn<T, TValue>
{
    private readonly Declaration _grid;
    private Column _column;

    internal GridColumn(RowExpression value, Declaration grid) => (_column, _grid) = (new(value), grid);

    /// <summary>Sets what addresses call it, in place of its property's name in kebab-case.</summary>
    public GridColumn<T, TValue> Named(string name) => Now(_column with { GivenName = Names.Checked(name) });

    /// <summary>Sets its header.</summary>
    public GridColumn<T, TValue> Labelled(string label) => Now(_column with { Label = label });

    /// <summary>Sets a .NET format, such as "N1", "MMM d" or "#{0}".</summary>
    public GridColumn<T, TValue> Formatted(string format) => Styled(_column.Style with { Format = format });

    /// <summary>Shows it as money, with this symbol in place of the app's.</summary>
    public GridColumn<T, TValue> AsMoney(string? symbol = null) =>
        Styled(_column.Style with { Format = _column.Style.Format ?? "C2", CurrencySymbol = symbol });

    /// <summary>For money that is stored in hundredths. People see, filter and export whole units.</summary>
    public GridColumn<T, TValue> InCents() => Styled(_column.Style with { IsInCents = true });

    /// <summary>For a time that is stored as a wall clock shows it, and not in UTC.</summary>
    public GridColumn<T, TValue> WithoutTimeZone() => Styled(_column.Style with { IsZoneless = true });

    /// <summary>Has the search look in it: anywhere in text and enums, and for the whole of a number or Guid.</summary>
    public GridColumn<T, TValue> Searchable() => Now(_column with { IsSearchable = true });

    /// <summary>Adds the filter that fits its type. For text, the choices are the values that the rows have.</summary>
    public GridColumn<T, TValue> Filterable() => Now(_column with { IsFilterable = true });

    /// <summary>Adds a filter whose choices come from the database.</summary>
    /// <param name="by">What is compared with the value of each choice, such as a foreign key.</param>
    /// <param name="items">The choices, of which there may be 500.</param>
    public GridColumn<T, TValue> Filterable<TKey>(
        Expression<Func<T, TKey>> by, Func<HttpContext, IQueryable<SelectListItem>> items) =>
        Now(_column with { IsFilterable = true, Choices = new(_grid.ValueOf(by), items) });

    /// <summary>Shows its total over every matching row. On a narrow screen the first such stays in view.</summary>
    public GridColumn<T, TValue> Summed() => Now(_column with { IsSummed = true });

    /// <summary>Takes its sort away.</summary>
    public GridColumn<T, TValue> Unsortable() => Now(_column with { IsSortable = false });

    /// <summary>Leaves it out until someone chooses it.</summary>
    public GridColumn<T, TValue> Hidden() => Now(_column with { IsHidden = true });

    /// <summary>Says who may see it. For anyone else it is in no query, page or file.</summary>
    public GridColumn<T, TValue> VisibleTo(Func<ClaimsPrincipal, bool> user) => Now(_column with { Allows = user });

    /// <summary>Shows it as a badge, in a colour that may follow its value.</summary>
    public GridColumn<T, TValue> AsBadge(Func<TValue, BadgeColor>? color = null) =>
        Now(_column with { Badge = value => color?.Invoke((TValue)value) ?? BadgeColor.Gray });

    /// <summary>Adds a button that copies it.</summary>
    public GridColumn<T, TValue> Copyable() => Now(_column with { IsCopyable = true });

    /// <summary>Shows it with a partial view, whose model is the value. Null is an empty cell.</summary>
    public GridColumn<T, TValue> Template(string partial) => Now(_column with { Template = partial });

    /// <summary>Sets its text in exports. A template over an object is left out of them without this.</summary>
    /// <param name="text">Gets each value that is not null.</param>
    public GridColumn<T, TValue> ExportedAs(Func<TValue, string?> text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Now(_column with { ExportText = value => text((TValue)value) });
    }

    /// <summary>Makes it a link to an action.</summary>
    /// <param name="action">The action.</param>
    /// <param name="controller">Its controller, if that is another.</param>
    /// <param name="id">The route value <c>id</c>; the row's key unless given.</param>
    public GridColumn<T, TValue> LinkTo(
        string action, string? controller = null, Expression<Func<T, object?>>? id = null) =>
        Linked(new() { Action = action, Controller = controller }, id);

    /// <summary>Makes it a link to a Razor Page.</summary>
    /// <param name="page">The page.</param>
    /// <param name="id">The route value <c>id</c>; the row's key unless given.</param>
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
