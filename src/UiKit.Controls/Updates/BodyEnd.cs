using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>Ends the body of a page that updates with one <see cref="Updates"/>, whatever its layout.</summary>
internal sealed class BodyEnd : TagHelperComponent
{
    [ViewContext]
    public ViewContext ViewContext { get; set; } = null!;

    public static async Task AddUpdatesAsync(ViewContext view)
    {
        var (http, wanted) = (view.HttpContext, new Wanted());
        if (http.Features.Get<Wanted>() is not null || Update.Of(http) is not null) return;
        http.Features.Set(wanted);
        wanted.Html = await view.RenderAsync(new Updates());
    }

    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        var isBody = context.TagName.Equals("body", StringComparison.OrdinalIgnoreCase);
        if (isBody) output.PostContent.AppendHtml(new Late(ViewContext.HttpContext));
    }

    private sealed class Wanted
    {
        public IHtmlContent? Html { get; set; }
    }

    /// <summary>The body's own content runs after this helper.</summary>
    private sealed class Late(HttpContext http) : IHtmlContent
    {
        public void WriteTo(TextWriter writer, HtmlEncoder encoder) =>
            http.Features.Get<Wanted>()?.Html?.WriteTo(writer, encoder);
    }
}
