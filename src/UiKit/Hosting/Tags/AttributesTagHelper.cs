using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Rendering;

namespace UiKit.TagHelpers;

/// <summary>Adds a <see cref="UiAttributes"/> object to any element, as <c>ui-attributes="…"</c>.</summary>
/// <remarks>
/// Use it on an element that is itself a tag helper, where Razor does not allow a bare <c>@attributes</c>.
/// </remarks>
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
    /// The attributes from <c>Model.Part(…)</c>, <c>Model.Wire()</c> or <c>Html.Wire()</c>.
    /// The element keeps its own attributes, and lists such as <c>class</c> are joined.
    /// </summary>
    [HtmlAttributeName(Name)]
    public UiAttributes? Attributes { get; set; }

    /// <summary>
    /// Runs before other tag helpers, so that they see these attributes as if they were in the markup.
    /// </summary>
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
