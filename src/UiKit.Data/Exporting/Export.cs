using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Microsoft.Net.Http.Headers;

namespace UiKit.Data;

/// <summary>A kind of file.</summary>
/// <param name="Name">Its ending, and what a URL calls it.</param>
/// <param name="ContentType">Its media type.</param>
/// <param name="MostRows">The most that it holds under its header.</param>
/// <param name="WriteAsync">Writes one.</param>
internal sealed record ExportFormat(string Name, string ContentType, int? MostRows, Func<ExportJob, Task> WriteAsync);

internal sealed record ExportJob(
    ExportColumn[] Columns, Locale Locale, IAsyncEnumerator<object?[]> Rows, Spool Output, CancellationToken Aborted)
{
    /// <summary>Null after the last.</summary>
    public async ValueTask<object?[]?> NextRowAsync()
    {
        Aborted.ThrowIfCancellationRequested();
        return await Rows.MoveNextAsync() ? Rows.Current : null;
    }
}

/// <summary>Sends every matching row as it is read, or refuses before anything is sent.</summary>
internal sealed class Export(
    ExportFormat format,
    GridRequest grid,
    ExportColumn[] columns,
    Func<CancellationToken, IAsyncEnumerator<object?[]>> read)
    : IActionResult
{
    public static readonly ExportFormat[] Formats = [CsvFile.Format, XlsxFile.Format];

    public static async Task<IActionResult> StartAsync<T>(RowQuery<T> query, GridRequest grid, string name)
    {
        var (locale, columns) = (grid.Locale, ExportColumn.In(grid));
        var format = Array.Find(Formats, each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        const string Forbidden = "You may not export this list.";
        if (!grid.MayExport) return Refusal(locale.Localize(Forbidden), StatusCodes.Status403Forbidden);
        if (format is null) return Refusal(locale.Localize("A list is exported as csv or xlsx."));
        if (grid.Errors.Length > 0) return Refusal(string.Join('\n', grid.Errors));
        if (columns.Length == 0) return Refusal(locale.Localize("None of these columns can be exported."));
        if (format.MostRows is { } most && await query.CountAsync() is var count && count > most)
        {
            const string TooMany = "A sheet holds {0:N0} rows, and {1:N0} match. Filter them, or export CSV.";
            return Refusal(locale.Localize(TooMany, most, count));
        }

        var values = columns.Select(column => column.Value);
        return new Export(format, grid, columns, stopping => query.All(values, stopping));
    }

    public async Task ExecuteResultAsync(ActionContext context)
    {
        var limiter = context.HttpContext.RequestServices.GetRequiredService<ExportLimiter>();
        if (!limiter.TryEnter())
        {
            context.HttpContext.Response.Headers.RetryAfter = "60";
            var reason = grid.Locale.Localize("Too many exports are running. Try again in a minute.");
            await Refusal(reason, StatusCodes.Status429TooManyRequests).ExecuteResultAsync(context);
            return;
        }

        try
        {
            await SendAsync(context.HttpContext);
        }
        finally
        {
            limiter.Leave();
        }
    }

    private static ContentResult Refusal(string reason, int status = StatusCodes.Status400BadRequest) =>
        new() { Content = reason, ContentType = "text/plain; charset=utf-8", StatusCode = status };

    private async Task SendAsync(HttpContext http)
    {
        var response = http.Response;
        var options = http.RequestServices.GetRequiredService<IOptions<UiKitDataOptions>>().Value;
        var disposition = new ContentDispositionHeaderValue("attachment");
        disposition.SetHttpFileName($"{FileName()}.{format.Name}");
        (response.ContentType, response.Headers.ContentDisposition) = (format.ContentType, disposition.ToString());
        response.Headers.CacheControl = "no-store";

        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(http.RequestAborted);
        deadline.CancelAfter(options.ExportTimeout);
        try
        {
            await using var rows = read(deadline.Token);
            var output = new Spool(response.Body, options.ExportIdleTimeout);
            await format.WriteAsync(new(columns, grid.Locale, rows, output, deadline.Token));
        }
        catch when (response.HasStarted)
        {
            // A response that ended in the usual way would pass for the whole file.
            http.Abort();
            throw;
        }
        catch (Exception error)
        {
            response.Headers.Remove(HeaderNames.ContentDisposition);
            response.ContentType = null;
            if (error is not ObjectDisposedException) throw;
            throw new InvalidOperationException(
                "An export reads its rows after the action has returned, and the action has disposed their DbContext. "
                + "Inject the context, or write Response.RegisterForDisposeAsync(db) in place of 'using'.",
                error);
        }
    }

    private string FileName()
    {
        var steps = grid.Http.Request.Path.Value?.Split('/', StringSplitOptions.RemoveEmptyEntries) ?? [];
        var step = steps.LastOrDefault(each => !each.Equals("index", StringComparison.OrdinalIgnoreCase));
        var name = grid.Declared.Export?.FileName ?? grid.Declared.Prefix ?? step?.ToLowerInvariant() ?? "export";
        return $"{name}-{Scalars.TextOf(grid.Locale.Today)}";
    }
}
