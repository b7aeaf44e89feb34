using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.Extensions.DependencyInjection;
using UiKit.Hosting;

namespace UiKit.TagHelpers;

/// <summary>
/// Links the app's compiled stylesheet and the small loader that fetches each controller when its component appears.
/// Put it in <c>&lt;head&gt;</c>.
/// </summary>
[HtmlTargetElement("ui-assets")]
public sealed class AssetsTagHelper : UiTagHelper
{
    /// <summary>
    /// False leaves the stylesheet out, for an app whose own Tailwind build with Node imports the kit.
    /// </summary>
    public bool Stylesheet { get; set; } = true;

    /// <summary>The request's Content-Security-Policy nonce, if the policy asks for one.</summary>
    public string? Nonce { get; set; }

    /// <inheritdoc />
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        var scope = Scope;
        var folder = scope.Host.Services.GetRequiredService<AssetCatalog>().Folder;
        var root = scope.Http.Request.PathBase.ToUriComponent() + folder;
        output.TagName = null;
        output.Content.Clear();
        if (Stylesheet && scope.Host.ClassWatch is LiveStyles live) live.IsLinked = true;
        var link = Common().Set("rel", "stylesheet").Set("href", root + AssetCatalog.Stylesheet);
        if (Stylesheet) output.Content.AppendHtml(link.Element("link"));

        // A classic script, because a module here would make some browsers ignore an import map that comes after it.
        output.Content.AppendHtml(Common().Set("src", root + AssetCatalog.Loader).Set("defer", true).Element("script"));
    }

    private UiAttributes Common() =>
        new UiAttributes().Set("data-turbo-track", "reload").Set("nonce", string.IsNullOrEmpty(Nonce) ? null : Nonce);
}
