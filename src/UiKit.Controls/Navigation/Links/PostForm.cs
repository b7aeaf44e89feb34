using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Controls;

/// <summary>The hidden form, with its token, that lets a lone button post.</summary>
internal static class PostForm
{
    /// <summary>
    /// The input that tells a failed post's response where its list is. Null where there is no such page.
    /// </summary>
    public static UiElement? ListUrl(UiComponent owner)
    {
        var http = owner.ViewContext.HttpContext;
        return RenderedPage.Of(http).UrlMarker(http.Request) is { } page
            ? owner.Wire().Set("type", "hidden").Set("name", Marker.FieldName).Set("value", $"{page}").Element("input")
            : null;
    }

    /// <summary>
    /// Ties the button to a new form. Returns that form, unless it is to be written before the form around it.
    /// </summary>
    public static UiElement? For(UiComponent owner, UiAttributes button, string url)
    {
        var (view, id) = (owner.ViewContext, owner.ElementId("post"));
        var outer = view.FormContext;
        var waiting = OuterFormTagHelper.Around(view.HttpContext);
        if (waiting is null && outer.CanRenderAtEndOfForm)
        {
            throw new PropException(
                $"{owner.GetType().Name} posts a form of its own, which cannot be inside another. "
                + "Move it out, or write the outer one as a <form> or <ui-form> tag.");
        }

        // MVC gives a form context only one token, and this is not the outer form's.
        view.FormContext = new();
        var token = view.HttpContext.RequestServices.GetRequiredService<IHtmlGenerator>().GenerateAntiforgery(view);
        view.FormContext = outer;

        button.Set("type", "submit").Set("form", id);
        var form = owner.Wire()
            .Set("id", id)
            .Set("method", "post")
            .Set("action", url)
            .Set("hidden", true)
            .Element("form", token, owner.FindParent<Table>()?.Page is null ? null : ListUrl(owner));
        if (waiting is null) return form;
        waiting.Forms.Add(form);
        return null;
    }
}
