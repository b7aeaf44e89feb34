using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace UiKit.Data;

/// <summary>What the writers of a grid's rows need of its view.</summary>
internal sealed record GridView(
    Grid Grid, IHtmlHelper Html, IViewComponentHelper Components, IUrlHelper Url, HtmlEncoder Encoder)
{
    public string HtmlOf(IHtmlContent content)
    {
        using var writer = new StringWriter();
        content.WriteTo(writer, Encoder);
        return writer.ToString();
    }

    public string AttributesOf(Grid.Part part) => HtmlOf(Grid.Part(part));
}
