using System.ComponentModel;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.ViewComponents;
using UiKit.Rendering;

namespace UiKit.Hosting;

/// <summary>
/// Carries an instance through an app's own <c>IViewComponentHelper</c>, which would otherwise take it apart into
/// arguments. It is public only because MVC requires it.
/// </summary>
[RuntimeViewComponent]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class UiInstanceRenderer
{
    /// <summary>Set by MVC.</summary>
    [ViewComponentContext]
    public ViewComponentContext Context { get; set; } = null!;

    /// <summary>Called by MVC.</summary>
    public async Task<IHtmlContent> InvokeAsync(UiComponent component)
    {
        ArgumentNullException.ThrowIfNull(component);
        var view = Context.ViewContext;
        return await Pipeline.RenderCopyAsync(component, RenderScope.Of(view.HttpContext), view);
    }
}
