using System.Linq.Expressions;
using Microsoft.AspNetCore.Http;

namespace UiKit.Controls;

/// <summary>Creates <see cref="TableSource{T}"/> instances.</summary>
public static class TableSource
{
    /// <summary>Creates a table source with a unique key.</summary>
    /// <remarks>
    /// Every sort ends with the key, so no row is repeated or skipped between pages.
    /// Write a composite key or sort as <c>item =&gt; new { item.Tenant, item.Number }</c>.
    /// </remarks>
    public static TableSource<T> KeyedBy<T, TKey>(Expression<Func<T, TKey>> key)
    {
        ArgumentNullException.ThrowIfNull(key);
        return new(Ordering<T>.By(key));
    }
}

/// <summary>Defines how a list can be sorted and paged. It is immutable, so store it in a static field.</summary>
/// <typeparam name="T">The type of the items in the list.</typeparam>
public sealed record TableSource<T>
{
    private readonly Ordering<T> _key;

    internal TableSource(Ordering<T> key) => _key = key;

    private (TableSort Sort, Ordering<T> Ordering)[] Sorts { get; init; } = [];

    private int Size { get; init; } = 25;

    private int LargestSize { get; init; } = 100;

    private string? Prefix { get; init; }

    /// <summary>Adds an allowed sort. The first one is the default.</summary>
    /// <param name="name">The name used in the query string and in a column's <c>sort</c> attribute.</param>
    /// <param name="value">The value to sort by.</param>
    /// <param name="descending">Whether it is initially descending, as suits dates and amounts.</param>
    public TableSource<T> SortBy<TValue>(string name, Expression<Func<T, TValue>> value, bool descending = false)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(value);
        if (name[0] == '-' || Find(name) is not null)
        {
            var message = $"A sort cannot be named '{name}'. Give each its own name, with no minus first.";
            throw new ArgumentException(message, nameof(name));
        }

        return this with { Sorts = [.. Sorts, (new(name, descending), Ordering<T>.By(value))] };
    }

    /// <summary>
    /// Sets the default page size, which is otherwise 25, and the largest size that a URL can request.
    /// </summary>
    public TableSource<T> WithPageSize(int size, int largest = 100)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(size);
        return this with { Size = size, LargestSize = Math.Max(size, largest) };
    }

    /// <summary>
    /// Sets a prefix for the query string parameters, for a second table on one page.
    /// With "users", they are <c>users-page</c>, <c>users-sort</c> and <c>users-size</c>.
    /// </summary>
    public TableSource<T> WithPrefix(string prefix)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(prefix);
        return this with { Prefix = prefix };
    }

    /// <summary>
    /// Reads the page that the request's <c>page</c>, <c>sort</c> and <c>size</c> parameters specify.
    /// It runs one count query and one query for the rows.
    /// </summary>
    public Task<TablePage<T>> ReadAsync(IQueryable<T> source, HttpRequest request) =>
        FetchAsync(source, request, page => page);

    /// <summary>
    /// Reads the requested page and projects each item to a row, so that only the displayed columns are fetched.
    /// </summary>
    public Task<TablePage<TRow>> ReadAsync<TRow>(
        IQueryable<T> source, HttpRequest request, Expression<Func<T, TRow>> select) =>
        FetchAsync(source, request, page => page.Select(select));

    private async Task<TablePage<TRow>> FetchAsync<TRow>(
        IQueryable<T> source, HttpRequest request, Func<IQueryable<T>, IQueryable<TRow>> shape)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(request);
        var (query, aborted) = (TableUrl.Requested(request, Prefix), request.HttpContext.RequestAborted);
        var (sort, ordering) = Chosen(query.Sort ?? new(""));
        var size = query.Size > 0 ? Math.Min(query.Size, LargestSize) : Size;
        var place = new TablePage(query.Page, size, await Queries.CountAsync(source, aborted));

        var descending = sort?.Descending == true;
        var ordered = ordering is null
            ? _key.First(source, descending)
            : _key.Then(ordering.First(source, descending), descending);
        var page = shape(ordered.Skip(place.First - 1).Take(size));
        var rows = place.Total == 0 ? [] : await Queries.ListAsync(page, aborted);
        TableSort[] allowed = [.. Sorts.Select(entry => entry.Sort)];
        return new(rows, place.Number, size, place.Total) { Sort = sort, Sorts = allowed, Prefix = Prefix };
    }

    private (TableSort Sort, Ordering<T> Ordering)? Find(string name)
    {
        var index = Array.FindIndex(Sorts, entry => entry.Sort.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        return index < 0 ? null : Sorts[index];
    }

    private (TableSort? Sort, Ordering<T>? Ordering) Chosen(TableSort asked) =>
        Find(asked.Name) is var (allowed, ordering)
            ? (allowed with { Descending = asked.Descending }, ordering)
            : Sorts.FirstOrDefault();
}
