using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace UiKit.Controls;

/// <summary>
/// Turbo shows the response to a failed post only if its status is an error. htmx shows it only if it is not.
/// </summary>
internal sealed class TurboStatusFilter : IResultFilter
{
    public void OnResultExecuting(ResultExecutingContext context)
    {
        var (request, response) = (context.HttpContext.Request, context.HttpContext.Response);
        var isPage = context.Result is ViewResult or PartialViewResult or PageResult or ViewComponentResult;
        var isFailedPost = !HttpMethods.IsGet(request.Method) && context.ModelState.ErrorCount > 0;
        var isFromTurbo = request.Headers.Accept.ToString()
            .Contains("text/vnd.turbo-stream.html", StringComparison.Ordinal);
        if (isPage && isFailedPost && isFromTurbo && response.StatusCode == StatusCodes.Status200OK)
        {
            response.StatusCode = StatusCodes.Status422UnprocessableEntity;
        }
    }

    public void OnResultExecuted(ResultExecutedContext context)
    {
    }
}
