using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.Extensions.DependencyInjection;
using UiKit.Rendering;

namespace UiKit.Hosting;

/// <summary>Prepares the results that are only part of a page.</summary>
internal sealed class FragmentResultFilter : IAlwaysRunResultFilter
{
    public void OnResultExecuting(ResultExecutingContext context)
    {
        // Their ids must differ each time, and a plain-HTTP fetch has no header that says so.
        if (context.Result is PartialViewResult or ViewComponentResult)
        {
            context.HttpContext.Items[PageIds.FragmentMark] = true;
        }

        if (context.Result is not ViewComponentResult { Arguments: UiComponent component } result) return;

        var helper = context.HttpContext.RequestServices.GetRequiredService<IViewComponentHelper>();
        if (helper is not FastViewComponentHelper && result.ViewComponentType == component.GetType())
        {
            result.ViewComponentType = typeof(UiInstanceRenderer);
        }
    }

    public void OnResultExecuted(ResultExecutedContext context)
    {
    }
}
