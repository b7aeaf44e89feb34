using System.ComponentModel;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.ViewComponents;
using UiKit.Rendering;

namespace UiKit.Hosting;

/// <summary>
/// Passes a component instance through an app's custom <c>IViewComponentHelper</c>, which would otherwise split it into
/// arguments. It is public only because MVC requires it.
/// </summary>
[RuntimeViewComponent]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class UiInstanceRenderer
{
    /// <summary>The view component context. MVC sets this property.</summary>
    [ViewComponentContext]
    public ViewComponentContext Context { get; set; } = null!;

    /// <summary>Renders the component. MVC calls this method.</summary>
    public async Task<IHtmlContent> InvokeAsync(UiComponent component)
    {
        ArgumentNullException.ThrowIfNull(component);
        var view = Context.ViewContext;
        return await Pipeline.RenderCopyAsync(component, RenderScope.Of(view.HttpContext), view);
    }
}
