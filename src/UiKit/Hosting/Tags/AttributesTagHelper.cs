using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Rendering;

namespace UiKit.TagHelpers;

/// <summary>
/// Adds a part's or wiring's attributes to any element.
/// Razor allows no bare <c>@attributes</c> on one that is itself a tag helper.
/// </summary>
[HtmlTargetElement(Attributes = Name)]
[HtmlTargetElement("area", Attributes = Name, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("br", Attributes = Name, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("col", Attributes = Name, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("embed", Attributes = Name, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("hr", Attributes = Name, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("img", Attributes = Name, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("input", Attributes = Name, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("source", Attributes = Name, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("track", Attributes = Name, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("wbr", Attributes = Name, TagStructure = TagStructure.WithoutEndTag)]
public sealed class AttributesTagHelper : TagHelper
{
    private const string Name = "ui-attributes";

    /// <summary>
    /// Attributes from <c>Model.Part(…)</c>, <c>Model.Wire()</c> or <c>Html.Wire()</c>.
    /// The element keeps its own; lists are joined.
    /// </summary>
    [HtmlAttributeName(Name)]
    public UiAttributes? Attributes { get; set; }

    /// <summary>Before other tag helpers, so that they see these attributes as the author's.</summary>
    public override int Order => -10_000;

    /// <inheritdoc />
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        if (Attributes?.CopyTo(new UiAttributes()) is not { } added) return;
        if (OwnText(output, "class") is { } classes) added.Class(classes);
        foreach (var (name, value) in added)
        {
            var own = OwnText(output, name);
            if (own is not null && name != "class" && !AttributeRules.IsList(name)) continue;
            if (value is not string text) output.Attributes.SetAttribute(new TagHelperAttribute(name));
            else if (own is null || name == "class") output.Attributes.SetAttribute(name, added.Resolve(name, text));
            else output.Attributes.SetAttribute(name, AttributeRules.Join(name, own, text));
        }
    }

    private static string? OwnText(TagHelperOutput output, string name) =>
        output.Attributes.TryGetAttribute(name, out var own) ? AttributeRules.TextOf(name, own.Value ?? "") : null;
}
