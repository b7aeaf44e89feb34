using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Controls;

/// <summary>
/// Tells a page's forms which view they are in. If each of them then takes a failed post for another's,
/// it ends the response with a summary of its own, so that no error is lost.
/// </summary>
internal sealed class StrayErrorsFilter : IAsyncResultFilter, IOrderedFilter
{
    /// <summary>After any filter that may replace the result.</summary>
    public int Order => int.MaxValue;

    public async Task OnResultExecutionAsync(ResultExecutingContext context, ResultExecutionDelegate next)
    {
        var (http, page) = (context.HttpContext, new RenderedPage(context.Result, context));
        http.Features.Set(page);
        var executed = await next();
        var hasStrayErrors = page.HasShownThePost == false && context.ModelState.ErrorCount > 0;
        if (!hasStrayErrors || executed.Exception is not null) return;

        var isOpenHtml = http.Response is { ContentLength: null, ContentType: { } type }
            && type.StartsWith("text/html", StringComparison.OrdinalIgnoreCase);
        if (!isOpenHtml) return;
        var summary = new ErrorSummary { StrayErrors = context.ModelState };
        var renderer = http.RequestServices.GetRequiredService<UiRenderer>();
        await http.Response.WriteAsync(await renderer.RenderAsync(summary));
    }
}
