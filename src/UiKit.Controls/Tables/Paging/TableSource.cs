using System.Linq.Expressions;
using Microsoft.AspNetCore.Http;

namespace UiKit.Controls;

/// <summary>Starts a <see cref="TableSource{T}"/>.</summary>
public static class TableSource
{
    /// <summary>
    /// Starts from a unique key. Every sort ends with it, so no row repeats or goes missing between pages.
    /// A key of several values is written <c>item =&gt; new { item.Tenant, item.Number }</c>, and so is such a sort.
    /// </summary>
    public static TableSource<T> KeyedBy<T, TKey>(Expression<Func<T, TKey>> key)
    {
        ArgumentNullException.ThrowIfNull(key);
        return new(Ordering<T>.By(key));
    }
}

/// <summary>How a list may be sorted and paged. It never changes, so keep it in a static field.</summary>
/// <typeparam name="T">The type of what is listed.</typeparam>
public sealed record TableSource<T>
{
    private readonly Ordering<T> _key;

    internal TableSource(Ordering<T> key) => _key = key;

    private (TableSort Sort, Ordering<T> Ordering)[] Sorts { get; init; } = [];

    private int Size { get; init; } = 25;

    private int LargestSize { get; init; } = 100;

    private string? Prefix { get; init; }

    /// <summary>Allows one more sort. The first is the default.</summary>
    /// <param name="name">What the URL and a column's <c>sort</c> call it.</param>
    /// <param name="value">What it sorts by.</param>
    /// <param name="descending">Whether it starts with the greatest, as dates and amounts often should.</param>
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

    /// <summary>Sets the rows on a page, 25 unless told, and the most that a URL may ask for.</summary>
    public TableSource<T> WithPageSize(int size, int largest = 100)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(size);
        return this with { Size = size, LargestSize = Math.Max(size, largest) };
    }

    /// <summary>
    /// For a second table on a page: with "users", the query has <c>users-page</c>, <c>users-sort</c> and
    /// <c>users-size</c>.
    /// </summary>
    public TableSource<T> WithPrefix(string prefix)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(prefix);
        return this with { Prefix = prefix };
    }

    /// <summary>
    /// Reads the page that the request's <c>page</c>, <c>sort</c> and <c>size</c> ask for,
    /// with one count and then one fetch.
    /// </summary>
    public Task<TablePage<T>> ReadAsync(IQueryable<T> source, HttpRequest request) =>
        FetchAsync(source, request, page => page);

    /// <summary>
    /// The same, with each row made from an item, so that the database sends only what the table shows.
    /// </summary>
    public Task<TablePage<TRow>> ReadAsync<TRow>(
        IQueryable<T> source, HttpRequest request, Expression<Func<T, TRow>> select) =>
        FetchAsync(source, request, page => page.Select(select));

    private async Task<TablePage<TRow>> FetchAsync<TRow>(
        IQueryable<T> source, HttpRequest request, Func<IQueryable<T>, IQueryable<TRow>> shape)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(request);
        var (query, aborted) = (TableQuery.Asked(request, Prefix), request.HttpContext.RequestAborted);
        var (sort, ordering) = Chosen(query.Sort);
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
