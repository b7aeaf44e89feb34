using System.ComponentModel;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Rendering;

namespace UiKit.TagHelpers;

/// <summary>
/// Gives the components inside MVC's cache tag helpers new ids each time the cached HTML is shown.
/// Apps do not use it directly.
/// </summary>
[HtmlTargetElement("cache")]
[HtmlTargetElement("distributed-cache")]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CacheIdsTagHelper : UiTagHelper
{
    /// <summary>Stands for the ids' prefix in the HTML that is kept.</summary>
    private const string Placeholder = "ui-cached-5c1f09e7b3d2";

    private Nesting? _inside;

    /// <summary>Runs after MVC's cache tag helper.</summary>
    public override int Order => int.MaxValue;

    /// <summary>Whether a render is inside such a tag.</summary>
    internal static bool Keeps(ComponentRender render) => render.Id.StartsWith(Placeholder, StringComparison.Ordinal);

    /// <inheritdoc />
    public override void Init(TagHelperContext context)
    {
        OpenTag.BeginCache(context);
        _inside = Nesting.Current(Scope).OpenSection(new IdSequence(Placeholder));
    }

    /// <inheritdoc />
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        var scope = Scope;
        _inside?.Close();
        if (!output.IsContentModified) return;
        var cached = MarkupWriter.HtmlOf(output.Content, scope.Host.Encoder);
        output.Content.SetHtmlContent(scope.Ids.Place(cached, Placeholder));
    }
}
