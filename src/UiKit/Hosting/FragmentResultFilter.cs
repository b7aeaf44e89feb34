using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using UiKit.Rendering;

namespace UiKit.Hosting;

/// <summary>Marks responses that are only part of a page, whose ids must differ each time. A plain-HTTP fetch has no header that says so.</summary>
internal sealed class FragmentResultFilter : IAlwaysRunResultFilter
{
    public void OnResultExecuting(ResultExecutingContext context)
    {
        if (context.Result is PartialViewResult or ViewComponentResult) context.HttpContext.Items[IdSequence.FragmentMark] = true;
    }

    public void OnResultExecuted(ResultExecutedContext context)
    {
    }
}
