using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Controls;

/// <summary>Pieces of markup that several controls build.</summary>
internal static class Markup
{
    public static HtmlString Finished(this IHtmlContent content)
    {
        using var writer = new StringWriter();
        content.WriteTo(writer, HtmlEncoder.Default);
        return new(writer.ToString());
    }

    /// <summary>Renders a component in a view, from code that is not the view's own.</summary>
    public static Task<IHtmlContent> RenderAsync(this ViewContext view, UiComponent component)
    {
        var helper = view.HttpContext.RequestServices.GetRequiredService<IViewComponentHelper>();
        (helper as IViewContextAware)?.Contextualize(view);
        return helper.InvokeAsync(component);
    }

    /// <summary>A styled part around a slot's content; nothing if the slot is empty.</summary>
    public static UiElement? Wrap<TPart>(this UiComponent component, TPart part, string tag, Slot? content)
        where TPart : struct, Enum =>
        content?.Content is null or "" ? null : component.Part(part, content).Element(tag, content);

    /// <summary>Wires a slot's own control, or else makes a button with the slot's text.</summary>
    public static object AsTrigger(
        this Slot given, UiAttributes wiring, ButtonColor color = ButtonColor.Light, HtmlString? after = null)
    {
        if (given.IsElement) return given.With(wiring);
        foreach (var (name, value) in given.Attributes) wiring.Set(name, value);
        var label = after is null
            ? given
            : new Slot(new HtmlContentBuilder().AppendHtml(given).AppendHtml(after).Finished());
        return new Button { Color = color, Border = true, Content = label, Class = given.Class, Attributes = wiring };
    }
}
