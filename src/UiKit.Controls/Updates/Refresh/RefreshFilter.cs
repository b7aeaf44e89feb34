using System.Reflection;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.Filters;

namespace UiKit.Controls;

/// <summary>Refuses a refresh for a handler that has not opted in. Otherwise it fails the post unseen.</summary>
internal sealed class RefreshFilter : IActionFilter, IPageFilter, IResultFilter, IOrderedFilter
{
    /// <summary>A refresh also posts this, so that it saves nothing if a proxy drops its headers.</summary>
    public const string Name = "__UiRefresh";

    private const int NotAllowedStatus = StatusCodes.Status409Conflict;

    public int Order => int.MinValue;

    /// <summary>The error page of a refresh that failed is shown as for any request.</summary>
    public static bool IsRefresh(HttpRequest request) =>
        (Update.Of(request.HttpContext)?.IsRefresh == true || PostedForm.ReadForm(request)?.ContainsKey(Name) == true)
        && !Update.IsErrorPage(request.HttpContext);

    /// <summary>For an endpoint that is not MVC's, and so cannot opt in.</summary>
    public static IResult Refusal(Endpoint endpoint) =>
        Results.Text(NotAllowed(endpoint.DisplayName), statusCode: NotAllowedStatus);

    public void OnActionExecuting(ActionExecutingContext context)
    {
        if (!IsRefresh(context.HttpContext.Request)) return;
        var handler = (context.ActionDescriptor as ControllerActionDescriptor)?.MethodInfo;
        context.Result ??= Begin(context, handler, context.ActionArguments, context.Controller);
    }

    public void OnPageHandlerExecuting(PageHandlerExecutingContext context)
    {
        if (!IsRefresh(context.HttpContext.Request)) return;
        context.Result ??=
            Begin(context, context.HandlerMethod?.MethodInfo, context.HandlerArguments, context.HandlerInstance);
    }

    public void OnResultExecuting(ResultExecutingContext context)
    {
        if (context.HttpContext.Features.Get<BoundValues>() is not { } bound) return;
        var state = context.ModelState;
        bound.ForgetTextOfChanged(state);
        foreach (var (name, entry) in state.Where(entry => entry.Value!.Errors.Count > 0).ToList())
        {
            state.Forgive(name, entry!);
        }

        state.Remove(Name);
    }

    public void OnActionExecuted(ActionExecutedContext context) => RefreshGuard.End(context, context.Result);

    public void OnPageHandlerSelected(PageHandlerSelectedContext context)
    {
    }

    public void OnPageHandlerExecuted(PageHandlerExecutedContext context) => RefreshGuard.End(context, context.Result);

    public void OnResultExecuted(ResultExecutedContext context)
    {
    }

    private static string NotAllowed(string? handler) =>
        $"A field with ui-refresh posted to {handler}, which was not run. "
        + "Mark the action or page handler [UiRefresh], and have it save only if ModelState.IsValid.";

    /// <summary>Null if the handler may run.</summary>
    private static ContentResult? Begin(
        FilterContext context, MethodInfo? handler, IDictionary<string, object?> arguments, object owner)
    {
        if (handler?.IsDefined(typeof(UiRefreshAttribute)) != true)
        {
            return new() { StatusCode = NotAllowedStatus, Content = NotAllowed(context.ActionDescriptor.DisplayName) };
        }

        context.HttpContext.Features.Set(new BoundValues(context, arguments, owner));
        RefreshGuard.Begin(context);
        return null;
    }
}
