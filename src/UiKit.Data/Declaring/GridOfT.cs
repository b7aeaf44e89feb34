using System.Linq.Expressions;
using System.Security.Claims;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;

namespace UiKit.Data;

/// <summary>
/// Defines a grid's columns, filters and exports. Create one with <see cref="Grid.KeyedBy"/>.
/// It is immutable, so store it in a static field.
/// </summary>
/// <typeparam name="T">The type of the items in the list.</typeparam>
public sealed class Grid<T>
{
    private readonly Declaration _declared;

    internal Grid(Declaration declared) => _declared = declared;

    /// <summary>Adds a column. The first column identifies the record, and is always shown.</summary>
    /// <param name="value">A property, or any other expression that the database can translate.</param>
    /// <param name="configure">Sets the column's options.</param>
    public Grid<T> Column<TValue>(Expression<Func<T, TValue>> value, Action<GridColumn<T, TValue>>? configure = null)
    {
        var column = new GridColumn<T, TValue>(_declared.ValueOf(value), _declared);
        configure?.Invoke(column);
        return new(_declared.With(column.Finish()));
    }

    /// <summary>
    /// Adds a checkbox filter. The label "Has notes" gives <c>has-notes=true</c> in the query string.
    /// </summary>
    public Grid<T> Filter(string label, Expression<Func<T, bool>> test) => Filter(label, _ => test);

    /// <summary>Adds a checkbox filter whose predicate depends on the request.</summary>
    public Grid<T> Filter(string label, Func<HttpContext, Expression<Func<T, bool>>> test) =>
        Filter(new CheckboxFilter(label, test));

    /// <summary>Adds a checkbox filter for some users only, such as one over a restricted column.</summary>
    public Grid<T> Filter(string label, Expression<Func<T, bool>> test, Func<ClaimsPrincipal, bool> visibleTo) =>
        Filter(label, _ => test, visibleTo);

    /// <summary>Adds a checkbox filter for some users only, whose predicate depends on the request.</summary>
    public Grid<T> Filter(
        string label, Func<HttpContext, Expression<Func<T, bool>>> test, Func<ClaimsPrincipal, bool> visibleTo)
    {
        ArgumentNullException.ThrowIfNull(visibleTo);
        return Filter(new CheckboxFilter(label, test, visibleTo));
    }

    /// <summary>Adds a filter of your own to the Filters panel.</summary>
    public Grid<T> Filter(GridFilter filter) => new(_declared.WithFilter(filter));

    /// <summary>
    /// Adds an action to each row's menu and to the bulk buttons. The list's action must call <see cref="HandleAsync"/>.
    /// </summary>
    public Grid<T> Action(GridAction<T> action) =>
        new(_declared.WithAction(action ?? throw new ArgumentNullException(nameof(action)), action.AppliesTo));

    /// <summary>Adds an action that asks for a form before it runs.</summary>
    public Grid<T> Action<TForm>(GridAction<T, TForm> action)
        where TForm : class, new() =>
        new(_declared.WithAction(action ?? throw new ArgumentNullException(nameof(action)), action.AppliesTo));

    /// <summary>
    /// Adds a tab that filters the rows. The label "Overdue" gives <c>view=overdue</c> in the query string.
    /// </summary>
    public Grid<T> View(string label, Expression<Func<T, bool>> test) => View(label, _ => test);

    /// <summary>Adds a tab whose predicate depends on the request.</summary>
    public Grid<T> View(string label, Func<HttpContext, Expression<Func<T, bool>>> test) =>
        new(_declared.WithView(new(label, test)));

    /// <summary>Adds a tab for some users only, such as one over a restricted column.</summary>
    public Grid<T> View(string label, Expression<Func<T, bool>> test, Func<ClaimsPrincipal, bool> visibleTo) =>
        View(label, _ => test, visibleTo);

    /// <summary>Adds a tab for some users only, whose predicate depends on the request.</summary>
    public Grid<T> View(
        string label, Func<HttpContext, Expression<Func<T, bool>>> test, Func<ClaimsPrincipal, bool> visibleTo)
    {
        ArgumentNullException.ThrowIfNull(visibleTo);
        return new(_declared.WithView(new(label, test, visibleTo)));
    }

    /// <summary>
    /// Fetches an extra value for each row, which row actions use as <c>when="name"</c> or
    /// <c>asp-route-code="{name}"</c>.
    /// </summary>
    public Grid<T> RowValue<TValue>(string name, Expression<Func<T, TValue>> value) => RowValue(name, value, _ => true);

    /// <summary>Fetches an extra row value for some users only. For other users, it is null in every row.</summary>
    public Grid<T> RowValue<TValue>(
        string name, Expression<Func<T, TValue>> value, Func<ClaimsPrincipal, bool> visibleTo)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(visibleTo);
        var added = _declared.ValueOf(value);
        return new(_declared with { RowValues = [.. _declared.RowValues, new(name, added, visibleTo)] });
    }

    /// <summary>
    /// Enables optimistic concurrency: <see cref="SelectedAsync"/> then refuses rows that have changed since the list
    /// was shown.
    /// </summary>
    /// <param name="version">A value that changes with every change to the row, such as its concurrency token.</param>
    /// <remarks>It is also the row value <c>version</c>, which each row action that posts has in its URL.</remarks>
    public Grid<T> WithVersion<TValue>(Expression<Func<T, TValue>> version)
    {
        var value = _declared.ValueOf(version);
        var others = _declared.RowValues.RemoveAll(each => each.Name == RowVersions.RouteName);
        return new(_declared with { Version = value, RowValues = [.. others, new(RowVersions.RouteName, value)] });
    }

    /// <summary>Sets the default sort, written as in the query string: "name" or "-placed-at".</summary>
    public Grid<T> SortedBy(string sort) => new(_declared.WithSort(sort));

    /// <summary>
    /// Sets the default page size, which is otherwise 25, and the largest size that a URL can request.
    /// </summary>
    public Grid<T> WithPageSize(int size, int largest = 100)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(size);
        return new(_declared with { Size = size, LargestSize = Math.Max(size, largest) });
    }

    /// <summary>
    /// Sets a prefix for the query string parameters, for a second grid on one page.
    /// With "users", they are <c>users-q</c> and so on.
    /// </summary>
    public Grid<T> WithPrefix(string prefix)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(prefix);
        return new(_declared with { Prefix = prefix });
    }

    /// <summary>
    /// Keeps saved URLs working after a query string parameter is renamed.
    /// With ("from", "placed.min"), the first name is read as the second.
    /// </summary>
    public Grid<T> WithAlias(string former, string present)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(former);
        ArgumentException.ThrowIfNullOrWhiteSpace(present);
        return new(_declared with { Aliases = _declared.Aliases.SetItem(former, present) });
    }

    /// <summary>Lets users download the matching rows as CSV or XLSX.</summary>
    /// <param name="fileName">The file name without its extension. By default, it comes from the page's path.</param>
    /// <param name="when">Decides who may export. By default, everyone who sees the list may.</param>
    public Grid<T> Exportable(string? fileName = null, Func<ClaimsPrincipal, bool>? when = null) =>
        new(_declared with { Export = new(fileName, when) });

    /// <summary>Sets the export formats, which are otherwise CSV and XLSX. It also makes the grid exportable.</summary>
    public Grid<T> ExportedTo(params GridExporter[] exporters)
    {
        ArgumentNullException.ThrowIfNull(exporters);
        return exporters.Length > 0 && exporters.DistinctBy(each => each.Name).Count() == exporters.Length
            ? new(_declared with { Exporters = [.. exporters], Export = _declared.Export ?? new(null, null) })
            : throw new ArgumentException("Pass one exporter or more, each with its own name.", nameof(exporters));
    }

    /// <summary>Parses a request's query string and columns cookie into a state, which you can apply or save.</summary>
    public GridState<T> Parse(HttpRequest request)
    {
        ArgumentNullException.ThrowIfNull(request);
        return new(GridRequests.Parse(_declared, request));
    }

    /// <summary>Parses a saved query string without a request, as in a background job.</summary>
    /// <param name="queryString">The query string.</param>
    /// <param name="context">The user, the culture and the time zone.</param>
    public GridState<T> Parse(string? queryString, GridContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        return new(ListState.Parse(_declared, GridParameters.UrlOf(_declared, "/", queryString), context));
    }

    /// <summary>Reads the page that the request specifies, or prepares the export that it asks for.</summary>
    /// <param name="source">All the rows that this user may see.</param>
    /// <param name="request">The request.</param>
    public Task<GridPage> ReadAsync(IQueryable<T> source, HttpRequest request)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(request);
        return GridRequests.RespondAsync(_declared, source, request, action: null);
    }

    /// <summary>
    /// Reads the page as <see cref="ReadAsync"/> does, and also handles the POST requests of the grid's actions and
    /// editable cells. Follow it with <c>return page.Result ?? View(page);</c>
    /// </summary>
    /// <remarks>It validates the antiforgery token of those requests itself.</remarks>
    /// <param name="source">All the rows that this user may see. No other row can be changed.</param>
    /// <param name="context">The <c>ControllerContext</c>, or a Razor Page's <c>PageContext</c>.</param>
    public Task<GridPage> HandleAsync(IQueryable<T> source, ActionContext context)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(context);
        return GridRequests.RespondAsync(_declared, source, context.HttpContext.Request, context);
    }

    /// <summary>
    /// Gets the rows that a row action or a bulk action was posted for: the selected rows, all matching rows, or a
    /// single row. Returns null if the action must not proceed, and adds a toast that says why.
    /// </summary>
    /// <param name="source">All the rows that this user may change. The result contains no others.</param>
    /// <param name="request">The action's POST request.</param>
    public Task<IQueryable<T>?> SelectedAsync(IQueryable<T> source, HttpRequest request)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(request);
        return Selection.ReadAsync(_declared, source, request);
    }

    /// <summary>
    /// Runs every column, sort, filter, total and export against a database, including the restricted ones.
    /// Call it from a test.
    /// </summary>
    /// <param name="source">The rows. It may be empty if every value is mapped and the key is unique.</param>
    /// <param name="services">A scope of the app's services, if a filter uses them.</param>
    /// <exception cref="InvalidOperationException">A check failed. The message names each failure.</exception>
    public Task VerifyAsync(IQueryable<T> source, IServiceProvider? services = null)
    {
        ArgumentNullException.ThrowIfNull(source);
        return Verification.RunAsync(_declared, source, services);
    }
}
