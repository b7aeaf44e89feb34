using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;
using UiKit.Rendering;

namespace UiKit.Hosting;

/// <summary>
/// In Development, reads what each view wrote. Some mistakes run none of UiKit's code, and show only there.
/// </summary>
internal sealed class PageCheckFilter(IServiceProvider services) : IAsyncAlwaysRunResultFilter
{
    public async Task OnResultExecutionAsync(ResultExecutingContext context, ResultExecutionDelegate next)
    {
        if (context.Result is not (ViewResult or PartialViewResult or PageResult or ViewComponentResult))
        {
            await next();
            return;
        }

        var (response, body) = (context.HttpContext.Response, context.HttpContext.Response.Body);
        var printed = PrintedComponents.Watch();
        await using var copy = new CopyingStream(body);
        response.Body = copy;
        try
        {
            await next();
        }
        finally
        {
            response.Body = body;
        }

        var host = UiKitHostSource.In(services).Current;
        var page = new PageCheck(copy.Text, host);
        var mistakes = page.UnprocessedTags().Concat(page.UnprocessedAttributes()).Concat(page.Printed(printed));

        // The response to an update has a body, but has had its head cut out.
        if (copy.IsWhole && !context.HttpContext.Request.Headers.ContainsKey("UI-Update"))
        {
            mistakes = mistakes.Concat(page.MissingAssets(PageIds.IsFragment(context.HttpContext)));
        }

        var name = context.ActionDescriptor.DisplayName;
        foreach (var mistake in mistakes) host.Mistakes.Report($"The response of {name} {mistake}");
    }
}
