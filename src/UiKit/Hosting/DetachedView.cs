using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewEngines;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace UiKit.Hosting;

/// <summary>Stands in for the view around a component where there is none.</summary>
internal sealed class DetachedView : IView
{
    public string Path => "";

    public static ViewContext Create(HttpContext http)
    {
        var services = http.RequestServices;
        var action = new ActionContext(http, new RouteData(http.Request.RouteValues), new ActionDescriptor());
        return new ViewContext(
            action,
            new DetachedView(),
            new ViewDataDictionary<object>(services.GetRequiredService<IModelMetadataProvider>(), action.ModelState),
            services.GetRequiredService<ITempDataDictionaryFactory>().GetTempData(http),
            TextWriter.Null,
            services.GetRequiredService<IOptions<MvcViewOptions>>().Value.HtmlHelperOptions);
    }

    public Task RenderAsync(ViewContext context) => Task.CompletedTask;
}
