using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.Extensions.DependencyInjection;
using UiKit.Hosting;

namespace UiKit.TagHelpers;

/// <summary>
/// Links the app's compiled stylesheet, and the script that loads each Stimulus controller on demand.
/// Put it in <c>&lt;head&gt;</c>.
/// </summary>
[HtmlTargetElement("ui-assets")]
public sealed class AssetsTagHelper : UiTagHelper
{
    /// <summary>What the scripts of UiKit.Controls may have to ask on a page with no component to carry it.</summary>
    private static readonly (string Attribute, string English)[] ScriptStrings =
    [
        ("data-ui-retry", "Something went wrong. Try again?"),
        ("data-ui-again", "This was already sent. Send it again?"),
    ];

    /// <summary>
    /// Whether to link the stylesheet. Set it to false if the app builds Tailwind with Node and imports UiKit's CSS.
    /// </summary>
    public bool Stylesheet { get; set; } = true;

    /// <summary>The request's Content-Security-Policy nonce, if the policy requires one.</summary>
    public string? Nonce { get; set; }

    /// <inheritdoc />
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        var scope = Scope;
        var folder = scope.Host.Services.GetRequiredService<AssetCatalog>().Folder;
        var (pathBase, host) = (scope.Http.Request.PathBase, scope.Host.Options.AssetHost?.AbsoluteUri.TrimEnd('/'));
        var root = host + pathBase.ToUriComponent() + folder;
        scope.Host.Services.GetRequiredService<AssetMiddleware>().Own(pathBase);
        output.TagName = null;
        output.Content.Clear();
        if (Stylesheet && scope.Host.ClassWatch is LiveStyles live) live.IsLinked = true;
        var link = Common().Set("rel", "stylesheet").Set("href", root + AssetCatalog.Stylesheet);
        if (Stylesheet) output.Content.AppendHtml(link.Element("link"));

        // A classic script, because a module here would make some browsers ignore an import map that comes after it.
        var script = Common().Set("src", root + AssetCatalog.Loader).Set("defer", true);
        var words = scope.Host.Services.GetRequiredService<UiWords>();
        foreach (var (attribute, english) in ScriptStrings) script.Set(attribute, words.Localize(english));
        output.Content.AppendHtml(script.Element("script"));
    }

    private UiAttributes Common() =>
        new UiAttributes().Set("data-turbo-track", "reload").Set("nonce", string.IsNullOrEmpty(Nonce) ? null : Nonce);
}
