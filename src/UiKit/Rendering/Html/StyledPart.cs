using System.Text.Encodings.Web;

namespace UiKit.Rendering;

/// <summary>
/// The attributes of one part in one combination of variants, before a caller or a template adds any.
/// </summary>
internal sealed class StyledPart(string slot, string classes, HtmlEncoder encoder)
{
    public string Classes => classes;

    public (string Name, string? Value)[] Entries { get; } = [("data-slot", slot)];

    public string Html { get; } =
        $"{ClassAttribute.For(classes, encoder)} data-slot=\"{MarkupWriter.Encode(slot, encoder)}\"".TrimStart();
}
