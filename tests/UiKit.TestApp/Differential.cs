using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;
using UiKit.TestApp.Components;

namespace UiKit.TestApp;

public static class Differential
{
    /// <summary>Runs one file as a component's template or, if the query asks, as a partial inside the same root.</summary>
    public static async Task<IHtmlContent> RenderAsync(IHtmlHelper html, IViewComponentHelper components)
    {
        var request = html.ViewContext.HttpContext.Request;
        var awkward = new Awkward { Does = (string?)request.RouteValues["name"] };
        if (request.Query["as"] != "partial") return await components.InvokeAsync(awkward);

        var inside = await html.PartialAsync("/Components/Awkward/Awkward.cshtml", awkward);
        return new HtmlContentBuilder().AppendHtml("<div data-ui=\"test-awkward\">").AppendHtml(inside).AppendHtml("</div>");
    }
}
