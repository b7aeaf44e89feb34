using Microsoft.AspNetCore.Http;

namespace UiKit.Data;

/// <summary>
/// The search, filters, sort, columns and page that a query string specifies for one user.
/// It is immutable. Get one from <see cref="Grid{T}.Parse(HttpRequest)"/>.
/// </summary>
/// <typeparam name="T">The type of the items in the list.</typeparam>
public sealed class GridState<T>
{
    private readonly ListState _state;

    internal GridState(ListState state) => _state = state;

    /// <summary>The state as a query string, which you can save and parse later.</summary>
    /// <remarks>It names the visible columns, even if they came from the user's cookie.</remarks>
    public string QueryString => _state.Query;

    /// <summary>A message for each filter value that is not valid. If there are any, no row matches.</summary>
    public IReadOnlyList<string> Errors => _state.Errors;

    /// <summary>Returns the same state with every column that the user may see, including the hidden ones.</summary>
    public GridState<T> WithAllColumns() => new(_state with { Shown = _state.Allowed });

    /// <summary>Describes the columns that an export would have. It runs no query.</summary>
    /// <param name="source">All the rows that this user may see.</param>
    public IReadOnlyList<GridExportColumn> GetExportColumns(IQueryable<T> source)
    {
        ArgumentNullException.ThrowIfNull(source);
        using var cultures = _state.Context.EnterCultures();
        return GridExportColumn.In(_state, new RowQuery<T>(source, _state, default).Storage);
    }

    /// <summary>Returns a query of all the matching rows, in the grid's order.</summary>
    /// <param name="source">All the rows that this user may see.</param>
    public IQueryable<T> Apply(IQueryable<T> source)
    {
        ArgumentNullException.ThrowIfNull(source);
        using var cultures = _state.Context.EnterCultures();
        return new RowQuery<T>(source, _state, default).Sorted;
    }

    /// <summary>Reads the page, with its count, aggregates and filter choices.</summary>
    /// <param name="source">All the rows that this user may see.</param>
    /// <param name="cancellationToken">Cancels the queries.</param>
    public async Task<GridPage> ReadAsync(IQueryable<T> source, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(source);
        using var cultures = _state.Context.EnterCultures();
        return await PageReader.ReadAsync(new RowQuery<T>(source, _state, cancellationToken));
    }

    /// <summary>Writes all the matching rows to a stream, and leaves it open.</summary>
    /// <param name="source">All the rows that this user may see.</param>
    /// <param name="exporter">The format, such as <see cref="GridExporter.Csv"/>.</param>
    /// <param name="destination">The stream.</param>
    /// <param name="cancellationToken">Cancels the export.</param>
    /// <exception cref="InvalidOperationException">
    /// The user may not export, a filter is not valid, or the rows do not fit the format. Nothing has been written.
    /// </exception>
    public async Task ExportAsync(
        IQueryable<T> source, GridExporter exporter, Stream destination, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(exporter);
        ArgumentNullException.ThrowIfNull(destination);
        using var cultures = _state.Context.EnterCultures();
        var export = new Export<T>(new(source, _state, cancellationToken), exporter);
        if (await export.FindRefusalAsync() is { } reason) throw new InvalidOperationException(reason);
        await export.WriteAsync(new(destination, Timeout.InfiniteTimeSpan), cancellationToken);
    }
}
