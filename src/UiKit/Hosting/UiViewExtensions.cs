using System.Linq.Expressions;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.DependencyInjection;
using UiKit.Hosting;
using UiKit.Rendering;

namespace UiKit;

/// <summary>Extension methods for a view's <c>Component</c> and <c>Html</c> helpers.</summary>
public static class UiViewExtensions
{
    /// <summary>Renders a component instance. The instance is not changed, and can be rendered again.</summary>
    public static Task<IHtmlContent> InvokeAsync(this IViewComponentHelper helper, UiComponent component)
    {
        ArgumentNullException.ThrowIfNull(helper);
        ArgumentNullException.ThrowIfNull(component);
        var renderer = helper is FastViewComponentHelper ? component.GetType() : typeof(UiInstanceRenderer);
        return helper.InvokeAsync(renderer, component);
    }

    /// <summary>Renders one component for each item of a collection.</summary>
    /// <param name="helper">The view's <c>Component</c>.</param>
    /// <param name="items">The items, which are enumerated once. Null is treated as empty.</param>
    /// <param name="create">Creates the component for an item and its position.</param>
    /// <param name="spacer">
    /// A component to render between the others. It is omitted beside one that renders nothing.
    /// </param>
    public static async Task<IHtmlContent> InvokeEachAsync<TItem>(
        this IViewComponentHelper helper,
        IEnumerable<TItem>? items,
        Func<TItem, Iteration, UiComponent> create,
        UiComponent? spacer = null)
    {
        ArgumentNullException.ThrowIfNull(create);
        var list = items?.ToList() ?? [];
        var output = new HtmlContentBuilder();
        foreach (var (index, item) in list.Index())
        {
            var html = await helper.InvokeAsync(create(item, new Iteration(index, list.Count)));
            if (IsEmpty(html)) continue;
            if (spacer is not null && output.Count > 0) output.AppendHtml(await helper.InvokeAsync(spacer));
            output.AppendHtml(html);
        }

        return output;
    }

    /// <summary>
    /// Creates an empty set of attributes for Stimulus wiring in an ordinary view.
    /// Continue with <c>For</c> or <c>Controller</c>.
    /// </summary>
    public static UiAttributes Wire(this IHtmlHelper html)
    {
        ArgumentNullException.ThrowIfNull(html);
        return new UiAttributes(RenderScope.Of(html.ViewContext.HttpContext));
    }

    /// <summary>
    /// Creates the value of an <c>asp-for</c> prop, to pass as an argument: <c>new { @for = Html.UiFor(m =&gt; m.Email)
    /// }</c>.
    /// </summary>
    public static ModelExpression UiFor<TModel, TValue>(
        this IHtmlHelper<TModel> html, Expression<Func<TModel, TValue>> property)
    {
        ArgumentNullException.ThrowIfNull(html);
        var provider = html.ViewContext.HttpContext.RequestServices.GetRequiredService<IModelExpressionProvider>();
        return provider.CreateModelExpression(html.ViewData, property);
    }

    // An app's own helper returns one of MVC's buffers.
    private static bool IsEmpty(IHtmlContent html) =>
        html is Fragment fragment ? fragment.IsEmpty : MarkupWriter.HtmlOf(html, HtmlEncoder.Default).Length == 0;
}
