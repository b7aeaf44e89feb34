using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace UiKit.Controls;

/// <summary>Turns a handler's ordinary result into the response to an <see cref="Update"/>.</summary>
internal sealed class UpdateFilter : IAsyncAlwaysRunResultFilter, IActionFilter, IPageFilter, IOrderedFilter
{
    /// <summary>After any filter that may refuse the request, and around <see cref="StrayErrorsFilter"/>.</summary>
    public int Order => int.MaxValue - 1;

    public void OnActionExecuting(ActionExecutingContext context) => NoteBound(context);

    public void OnPageHandlerExecuting(PageHandlerExecutingContext context) => NoteBound(context);

    public void OnActionExecuted(ActionExecutedContext context) => NoteRun(context, context.Exception);

    public void OnPageHandlerExecuted(PageHandlerExecutedContext context) => NoteRun(context, context.Exception);

    public void OnPageHandlerSelected(PageHandlerSelectedContext context)
    {
    }

    public Task OnResultExecutionAsync(ResultExecutingContext context, ResultExecutionDelegate next) =>
        Update.Of(context.HttpContext) is { HasRun: true } update && IsOwn(context)
            ? RespondAsync(context, next, update)
            : next();

    private static bool IsOwn(ResultExecutingContext context) =>
        !Update.IsErrorPage(context.HttpContext) && context.Result is not (ChallengeResult or ForbidResult);

    private static void NoteBound(FilterContext context) =>
        Update.Of(context.HttpContext)?.BoundNames.UnionWith(
            context.ModelState.Where(entry => entry.Value?.RawValue is not null).Select(entry => entry.Key));

    private static void NoteRun(FilterContext context, Exception? thrown)
    {
        Update.Of(context.HttpContext)?.HasRun = thrown is null;
        NoteBound(context);
    }

    private static async Task RespondAsync(ResultExecutingContext context, ResultExecutionDelegate next, Update update)
    {
        var response = context.HttpContext.Response;
        if (context.Result is not (ViewResult or PageResult or PartialViewResult or ViewComponentResult))
        {
            if ((await next()).Exception is null) update.OwnStatus = response.StatusCode;
            return;
        }

        if (await RenderAsync(response, next, update) is not { } page) return;
        var isUtf8 = response.ContentType?.Contains("utf-8", StringComparison.OrdinalIgnoreCase) == true;
        if (isUtf8) page = Encoding.UTF8.GetBytes(await ReshapeAsync(Encoding.UTF8.GetString(page), context, update));
        update.OwnStatus = response.StatusCode;
        await response.Body.WriteAsync(page, context.HttpContext.RequestAborted);
    }

    /// <summary>Null if the view threw.</summary>
    private static async Task<byte[]?> RenderAsync(HttpResponse response, ResultExecutionDelegate next, Update update)
    {
        var body = response.Body;
        using var page = new MemoryStream();
        response.Body = page;
        if (update.Dialog is not null) LayoutRemover.Expect(update);
        try
        {
            return (await next()).Exception is null ? page.ToArray() : null;
        }
        finally
        {
            response.Body = body;
        }
    }

    private static async Task<string> ReshapeAsync(string page, ResultExecutingContext context, Update update)
    {
        var request = context.HttpContext.Request;
        var isGet = HttpMethods.IsGet(request.Method);
        if (update.Dialog is null && isGet && !update.IsWhole) return RegionMarks.Cut(page);

        // A post's errors may stand anywhere in the page, so all of it is sent.
        var html = RegionMarks.Without(update.ViewHtml ?? page);
        if (update.Dialog is not null) html = await DialogResponse.AroundAsync(html, context.HttpContext, update);
        return isGet ? html : html + UnboundNames(request, update);
    }

    /// <summary>The view cannot show again what nothing has bound, so the page keeps it.</summary>
    private static string UnboundNames(HttpRequest request, Update update)
    {
        var names = PostedForm.ReadForm(request)?.Keys.Where(name => !update.BoundNames.Contains(name)) ?? [];
        return $"<template data-ui-unbound=\"{Marker.Join(names)}\"></template>";
    }
}
