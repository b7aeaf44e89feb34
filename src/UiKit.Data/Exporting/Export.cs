using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Net.Http.Headers;

namespace UiKit.Data;

/// <summary>A kind of file.</summary>
/// <param name="Name">Its ending, and what an address calls it.</param>
/// <param name="ContentType">Its media type.</param>
/// <param name="MostRows">The most that it holds under its header.</param>
/// <param name="WriteAsync">Writes one.</param>
internal sealed record ExportFormat(string Name, string ContentType, int? MostRows, Func<ExportJob, Task> WriteAsync);

internal sealed record ExportJob(
    ColumnInUse[] Columns, Locale Locale, IAsyncEnumerable<object?[]> Rows, Spool Output, CancellationToken Aborted);

/// <summary>Sends every matching row as it is read, or refuses before anything is sent.</summary>
internal sealed class Export(ExportFormat format, GridRequest grid, IAsyncEnumerable<object?[]> rows) : IActionResult
{
    public static readonly ExportFormat[] Formats = [CsvFile.Format, XlsxFile.Format];

    /// <summary>What only a template can show is left out.</summary>
    public static ColumnInUse[] ColumnsOf(GridRequest grid) =>
        Array.FindAll(grid.Shown, column => column.Value.Kind != ValueKind.Object || column.Declared.Template is null);

    public static async Task<IActionResult> StartAsync<T>(RowQuery<T> query, GridRequest grid, string name)
    {
        var words = grid.Locale;
        var format = Array.Find(Formats, each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (!grid.MayExport) return Refusal(words.Say("You may not export this list."), StatusCodes.Status403Forbidden);
        if (format is null) return Refusal(words.Say("A list is exported as csv or xlsx."));
        if (grid.Errors.Length > 0) return Refusal(string.Join('\n', grid.Errors));
        if (format.MostRows is { } most && await query.CountAsync() is var count && count > most)
        {
            const string TooMany = "A sheet holds {0:N0} rows, and {1:N0} match. Filter them, or export CSV.";
            return Refusal(words.Say(TooMany, most, count));
        }

        return new Export(format, grid, query.All(ColumnsOf(grid).Select(column => column.Value)));
    }

    public async Task ExecuteResultAsync(ActionContext context)
    {
        var (http, response) = (context.HttpContext, context.HttpContext.Response);
        var disposition = new ContentDispositionHeaderValue("attachment");
        disposition.SetHttpFileName($"{FileName()}.{format.Name}");
        (response.ContentType, response.Headers.ContentDisposition) = (format.ContentType, disposition.ToString());
        response.Headers.CacheControl = "no-store";
        try
        {
            await format.WriteAsync(new(ColumnsOf(grid), grid.Locale, rows, new(response.Body), http.RequestAborted));
        }
        catch when (response.HasStarted)
        {
            // A response that ended in the usual way would pass for the whole file.
            http.Abort();
            throw;
        }
        catch
        {
            response.Headers.Remove(HeaderNames.ContentDisposition);
            response.ContentType = null;
            throw;
        }
    }

    private static ContentResult Refusal(string reason, int status = StatusCodes.Status400BadRequest) =>
        new() { Content = reason, ContentType = "text/plain; charset=utf-8", StatusCode = status };

    private string FileName()
    {
        var steps = grid.Http.Request.Path.Value?.Split('/', StringSplitOptions.RemoveEmptyEntries) ?? [];
        var step = steps.LastOrDefault(each => !each.Equals("index", StringComparison.OrdinalIgnoreCase));
        var name = grid.Declared.Export?.FileName ?? grid.Declared.Prefix ?? step?.ToLowerInvariant() ?? "export";
        return $"{name}-{Scalars.TextOf(grid.Locale.Today)}";
    }
}
