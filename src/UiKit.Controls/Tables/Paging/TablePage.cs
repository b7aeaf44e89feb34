namespace UiKit.Controls;

/// <summary>Describes the current page and sort order of a list.</summary>
/// <remarks>Create one yourself for rows that do not come from an <c>IQueryable</c>.</remarks>
public class TablePage
{
    /// <summary>Creates a description of a page.</summary>
    /// <param name="number">The page number, starting at 1. It is clamped to the pages that exist.</param>
    /// <param name="size">The maximum number of rows on a page.</param>
    /// <param name="total">The number of rows on all pages.</param>
    public TablePage(int number, int size, int total)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(size);
        ArgumentOutOfRangeException.ThrowIfNegative(total);
        (Size, Total) = (size, total);
        Number = Math.Clamp(number, 1, PageCount);
    }

    /// <summary>The page number, starting at 1.</summary>
    public int Number { get; }

    /// <summary>The maximum number of rows on a page.</summary>
    public int Size { get; }

    /// <summary>The number of rows on all pages.</summary>
    public int Total { get; }

    /// <summary>The number of pages. It is 1 if there are no rows.</summary>
    public int PageCount => Total == 0 ? 1 : ((Total - 1) / Size) + 1;

    /// <summary>The current sort, or null if the rows are ordered only by their key.</summary>
    public TableSort? Sort { get; init; }

    /// <summary>The sorts that columns can offer, each with its initial direction.</summary>
    public IReadOnlyList<TableSort> Sorts { get; init; } = [];

    /// <summary>The prefix of the list's query string parameters, which distinguishes two tables on one page.</summary>
    public string? Prefix { get; init; }

    /// <summary>Query string parameters that the sort and page links omit, such as one that opens a row.</summary>
    public IReadOnlyList<string> TransientQueryNames { get; init; } = [];

    /// <summary>The URL that the sort and page links start from. The default is the request's.</summary>
    public TableUrl? Url { get; init; }

    internal int First => ((Number - 1) * Size) + 1;

    internal int Last => (int)Math.Min((long)Number * Size, Total);
}

/// <summary>A page of a list with its rows, as returned by <see cref="TableSource{T}"/>.</summary>
/// <typeparam name="TRow">The type of a row.</typeparam>
/// <param name="rows">The rows of this page.</param>
/// <param name="number">The page number, starting at 1.</param>
/// <param name="size">The maximum number of rows on a page.</param>
/// <param name="total">The number of rows on all pages.</param>
public sealed class TablePage<TRow>(IReadOnlyList<TRow> rows, int number, int size, int total) : TablePage(
    number, size, total)
{
    /// <summary>The rows of this page.</summary>
    public IReadOnlyList<TRow> Rows => rows;
}
