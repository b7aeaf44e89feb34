using System.Linq.Expressions;
using System.Security.Claims;
using Microsoft.AspNetCore.Http;

namespace UiKit.Data;

/// <summary>
/// A list's columns, filters and exports, from <see cref="Grid.KeyedBy"/>.
/// It never changes, so keep it in a static field.
/// </summary>
/// <typeparam name="T">The type of what is listed.</typeparam>
public sealed class Grid<T>
{
    private readonly Declaration _declared;

    internal Grid(Declaration declared) => _declared = declared;

    /// <summary>Adds a column. The first says which record a row is.</summary>
    /// <param name="value">A property, or anything else that the database can work out.</param>
    /// <param name="configure">What more there is to say of it.</param>
    public Grid<T> Column<TValue>(Expression<Func<T, TValue>> value, Action<GridColumn<T, TValue>>? configure = null)
    {
        var column = new GridColumn<T, TValue>(_declared.ValueOf(value), _declared);
        configure?.Invoke(column);
        return new(_declared.With(column.Finish()));
    }

    /// <summary>Adds a box to tick. "Has notes" is <c>has-notes=true</c> in the address.</summary>
    public Grid<T> Filter(string label, Expression<Func<T, bool>> test) => Filter(label, _ => test);

    /// <summary>The same, for a test that depends on the request.</summary>
    public Grid<T> Filter(string label, Func<HttpContext, Expression<Func<T, bool>>> test) =>
        new(_declared.WithFilter(new(Names.Of(label), label, test)));

    /// <summary>Adds a filter that only some users have, such as one over a column that not all may see.</summary>
    public Grid<T> Filter(string label, Expression<Func<T, bool>> test, Func<ClaimsPrincipal, bool> visibleTo) =>
        Filter(label, _ => test, visibleTo);

    /// <summary>The same, for a test that depends on the request.</summary>
    public Grid<T> Filter(
        string label, Func<HttpContext, Expression<Func<T, bool>>> test, Func<ClaimsPrincipal, bool> visibleTo)
    {
        ArgumentNullException.ThrowIfNull(visibleTo);
        return new(_declared.WithFilter(new(Names.Of(label), label, test, visibleTo)));
    }

    /// <summary>Adds a tab. "Overdue" is <c>view=overdue</c> in the address.</summary>
    public Grid<T> View(string label, Expression<Func<T, bool>> test) => View(label, _ => test);

    /// <summary>The same, for a test that depends on the request.</summary>
    public Grid<T> View(string label, Func<HttpContext, Expression<Func<T, bool>>> test) =>
        new(_declared.WithView(new(Names.Of(label), label, test)));

    /// <summary>Adds a tab that only some users have, such as one over a column that not all may see.</summary>
    public Grid<T> View(string label, Expression<Func<T, bool>> test, Func<ClaimsPrincipal, bool> visibleTo) =>
        View(label, _ => test, visibleTo);

    /// <summary>The same, for a test that depends on the request.</summary>
    public Grid<T> View(
        string label, Func<HttpContext, Expression<Func<T, bool>>> test, Func<ClaimsPrincipal, bool> visibleTo)
    {
        ArgumentNullException.ThrowIfNull(visibleTo);
        return new(_declared.WithView(new(Names.Of(label), label, test, visibleTo)));
    }

    /// <summary>
    /// Fetches a value for each row's actions, as in <c>when="name"</c> or <c>asp-route-version="{name}"</c>.
    /// </summary>
    public Grid<T> RowValue<TValue>(string name, Expression<Func<T, TValue>> value) => RowValue(name, value, _ => true);

    /// <summary>Fetches a value for only some users' actions. For anyone else it is null in every row.</summary>
    public Grid<T> RowValue<TValue>(
        string name, Expression<Func<T, TValue>> value, Func<ClaimsPrincipal, bool> visibleTo)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(visibleTo);
        var added = _declared.ValueOf(value);
        return new(_declared with { RowValues = [.. _declared.RowValues, new(name, added, visibleTo)] });
    }

    /// <summary>Has <see cref="SelectedAsync"/> refuse rows that have changed since the list was shown.</summary>
    /// <param name="version">A value that changes with every change to the row, such as its concurrency token.</param>
    /// <remarks>It is also the row value <c>version</c>, which each row action that posts has in its URL.</remarks>
    public Grid<T> WithVersion<TValue>(Expression<Func<T, TValue>> version)
    {
        var value = _declared.ValueOf(version);
        var others = _declared.RowValues.RemoveAll(each => each.Name == RowVersions.RouteName);
        return new(_declared with { Version = value, RowValues = [.. others, new(RowVersions.RouteName, value)] });
    }

    /// <summary>Sets the order that it starts in, as an address says it: "name" or "-placed-at".</summary>
    public Grid<T> SortedBy(string sort) => new(_declared.WithSort(sort));

    /// <summary>Sets the rows on a page, 25 unless told, and the most that an address may ask for.</summary>
    public Grid<T> WithPageSize(int size, int largest = 100)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(size);
        return new(_declared with { Size = size, LargestSize = Math.Max(size, largest) });
    }

    /// <summary>For a second grid on a page: with "users", its address has <c>users-q</c> and so on.</summary>
    public Grid<T> WithPrefix(string prefix)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(prefix);
        return new(_declared with { Prefix = prefix });
    }

    /// <summary>Keeps saved addresses working: with ("from", "placed.min"), the first is read as the second.</summary>
    public Grid<T> WithAlias(string former, string present)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(former);
        ArgumentException.ThrowIfNullOrWhiteSpace(present);
        return new(_declared with { Aliases = _declared.Aliases.SetItem(former, present) });
    }

    /// <summary>Offers the matching rows as CSV and XLSX.</summary>
    /// <param name="fileName">Without its ending. The page's path gives one otherwise.</param>
    /// <param name="when">Who may; everyone who sees the list unless given.</param>
    public Grid<T> Exportable(string? fileName = null, Func<ClaimsPrincipal, bool>? when = null) =>
        new(_declared with { Export = new(fileName, when) });

    /// <summary>Reads the page that the request asks for, or readies its export.</summary>
    /// <param name="source">All the rows that this user may see.</param>
    /// <param name="request">The request.</param>
    public Task<GridPage> ReadAsync(IQueryable<T> source, HttpRequest request)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(request);
        return PageReader.ReadAsync(source, new(_declared, source, request.HttpContext, request.QueryString.Value));
    }

    /// <summary>
    /// The rows that an action was sent for: those that were ticked, all that matched, or a row's own.
    /// Null if the action must not go ahead, and a toast then says why.
    /// </summary>
    /// <param name="source">All the rows that this user may change. No other is in the result.</param>
    /// <param name="request">The action's post.</param>
    public Task<IQueryable<T>?> SelectedAsync(IQueryable<T> source, HttpRequest request)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(request);
        return Selection.ReadAsync(_declared, source, request);
    }

    /// <summary>For a test: tries every column, sort, filter, total and export on a database, for every user.</summary>
    /// <param name="source">The rows. It may be empty if every value is mapped and the key is unique.</param>
    /// <param name="services">A scope of the app's services, if a filter uses them.</param>
    /// <exception cref="InvalidOperationException">It names each that failed.</exception>
    public Task VerifyAsync(IQueryable<T> source, IServiceProvider? services = null)
    {
        ArgumentNullException.ThrowIfNull(source);
        return Verification.RunAsync(_declared, source, services);
    }
}
