namespace UiKit.Controls;

/// <summary>
/// Which part of a list is showing, and in what order. Make one yourself for rows that come from no <c>IQueryable</c>.
/// </summary>
public class TablePage
{
    /// <summary>Describes a page.</summary>
    /// <param name="number">From 1. It is brought inside the pages that there are.</param>
    /// <param name="size">The most rows on a page.</param>
    /// <param name="total">How many rows there are on all pages.</param>
    public TablePage(int number, int size, int total)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(size);
        ArgumentOutOfRangeException.ThrowIfNegative(total);
        (Size, Total) = (size, total);
        Number = Math.Clamp(number, 1, PageCount);
    }

    /// <summary>Its number, from 1.</summary>
    public int Number { get; }

    /// <summary>The most rows on a page.</summary>
    public int Size { get; }

    /// <summary>How many rows there are on all pages.</summary>
    public int Total { get; }

    /// <summary>How many pages there are; 1 if there are no rows.</summary>
    public int PageCount => Total == 0 ? 1 : ((Total - 1) / Size) + 1;

    /// <summary>The order that the rows are in; null if that is only their key's.</summary>
    public TableSort? Sort { get; init; }

    /// <summary>The sorts that columns may offer, each in the direction that it starts with.</summary>
    public IReadOnlyList<TableSort> Sorts { get; init; } = [];

    /// <summary>What the names in its query start with, to tell two tables on a page apart.</summary>
    public string? Prefix { get; init; }

    /// <summary>Query parameters that its sort and page links leave out, such as one that opens a row.</summary>
    public IReadOnlyList<string> TransientQueryNames { get; init; } = [];

    internal int First => ((Number - 1) * Size) + 1;

    internal int Last => (int)Math.Min((long)Number * Size, Total);
}

/// <summary>A page with its rows, from <see cref="TableSource{T}"/>.</summary>
/// <typeparam name="TRow">The type of a row.</typeparam>
/// <param name="rows">The rows of this page.</param>
/// <param name="number">From 1.</param>
/// <param name="size">The most rows on a page.</param>
/// <param name="total">How many rows there are on all pages.</param>
public sealed class TablePage<TRow>(IReadOnlyList<TRow> rows, int number, int size, int total) : TablePage(
    number, size, total)
{
    /// <summary>The rows of this page.</summary>
    public IReadOnlyList<TRow> Rows => rows;
}
