using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Microsoft.Net.Http.Headers;

namespace UiKit.Data;

/// <summary>Sends an export as a download, or refuses it before anything is sent.</summary>
internal sealed class ExportResult<T>(Export<T> export, GridExporter exporter, ListState state) : IActionResult
{
    public static async Task<IActionResult> StartAsync(RowQuery<T> query, string format, HttpRequest request)
    {
        var (state, locale) = (query.State, query.State.Locale);
        if (!state.MayExport) return Refusals.Text(locale.Localize(Export<T>.Forbidden), StatusCodes.Status403Forbidden);

        var exporters = state.Declared.Exporters;
        var exporter = exporters.FirstOrDefault(each => each.Name.Equals(format, StringComparison.OrdinalIgnoreCase));
        if (exporter is null)
        {
            var isUsual = exporters.SequenceEqual([GridExporter.Csv, GridExporter.Xlsx]);
            return Refusals.Text(isUsual
                ? locale.Localize("A list is exported as csv or xlsx.")
                : ColumnFilter.NotAChoice(format, state.Context).Error!);
        }

        if (SelectionHandoff.IsMeantFor(request))
        {
            var keys = Selection.KeysIn(SelectionHandoff.FormOf(request), state, out var reason);
            if (keys is null) return Refusals.Text(reason);
            var selected = query.Where(query.Source, state.Declared.Key.IsAmong(keys, query.Source));
            query = new(selected, state.Unfiltered(), query.Aborted);
        }

        var export = new Export<T>(query, exporter);
        return await export.FindRefusalAsync() is { } refusal
            ? Refusals.Text(refusal)
            : new ExportResult<T>(export, exporter, state);
    }

    public async Task ExecuteResultAsync(ActionContext context)
    {
        var limiter = context.HttpContext.RequestServices.GetRequiredService<ExportLimiter>();
        if (!limiter.TryEnter())
        {
            context.HttpContext.Response.Headers.RetryAfter = "60";
            var reason = state.Locale.Localize("Too many exports are running. Try again in a minute.");
            await Refusals.Text(reason, StatusCodes.Status429TooManyRequests).ExecuteResultAsync(context);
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

    private async Task SendAsync(HttpContext http)
    {
        var response = http.Response;
        var options = http.RequestServices.GetRequiredService<IOptions<UiKitDataOptions>>().Value;
        var disposition = new ContentDispositionHeaderValue("attachment");
        disposition.SetHttpFileName($"{FileName(http.Request)}.{exporter.Name}");
        (response.ContentType, response.Headers.ContentDisposition) = (exporter.ContentType, disposition.ToString());
        response.Headers.CacheControl = "no-store";

        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(http.RequestAborted);
        deadline.CancelAfter(options.ExportTimeout);
        try
        {
            await export.WriteAsync(new(response.Body, options.ExportIdleTimeout), deadline.Token);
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

    private string FileName(HttpRequest request)
    {
        var steps = request.Path.Value?.Split('/', StringSplitOptions.RemoveEmptyEntries) ?? [];
        var step = steps.LastOrDefault(each => !each.Equals("index", StringComparison.OrdinalIgnoreCase));
        var name = state.Declared.Export?.FileName ?? state.Declared.Prefix ?? step?.ToLowerInvariant() ?? "export";
        return $"{name}-{Scalars.TextOf(state.Locale.Today)}";
    }
}
