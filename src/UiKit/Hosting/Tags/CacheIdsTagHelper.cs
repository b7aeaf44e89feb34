using System.ComponentModel;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Rendering;

namespace UiKit.TagHelpers;

/// <summary>Gives the components inside MVC's cache tags fresh ids each time the cached HTML is shown.</summary>
[HtmlTargetElement("cache")]
[HtmlTargetElement("distributed-cache")]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CacheIdsTagHelper : UiTagHelper
{
    private IdSequence? _outer;

    /// <summary>After the cache's own tag helper.</summary>
    public override int Order => int.MaxValue;

    /// <inheritdoc />
    public override void Init(TagHelperContext context) => (_outer, Scope.CacheTagIds) = (Scope.CacheTagIds, new IdSequence(IdSequence.TagPlaceholder));

    /// <inheritdoc />
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        var scope = Scope;
        scope.CacheTagIds = _outer;
        if (output.IsContentModified) output.Content.SetHtmlContent(scope.Ids.Place(MarkupWriter.HtmlOf(output.Content, scope.Host.Encoder), IdSequence.TagPlaceholder));
    }
}
