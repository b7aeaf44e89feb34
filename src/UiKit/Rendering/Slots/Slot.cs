using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using UiKit.Rendering;

namespace UiKit;

/// <summary>
/// Content that a caller gives to a component.
/// A property of this type is a content slot, null until filled; a list of them takes many.
/// Derive from it to give a slot props, and a <c>Variants</c>, of its own.
/// </summary>
public class Slot : IHtmlContent
{
    private UiAttributes? _attributes;

    /// <summary>Creates an empty slot.</summary>
    public Slot()
    {
    }

    /// <summary>Creates a slot with the given <see cref="Content"/>.</summary>
    public Slot(object? content) => Content = content;

    /// <summary>
    /// A string, which is encoded; or <see cref="IHtmlContent"/>, a Razor template or a component, which are not.
    /// </summary>
    public object? Content { get; set; }

    /// <summary>Classes for the element that wraps the content.</summary>
    public string? Class { get; set; }

    /// <summary>Attributes for the element that wraps the content.</summary>
    public UiAttributes Attributes
    {
        get => _attributes ??= new();
        set => _attributes = value;
    }

    /// <summary>Whether the content starts with an element, such as a caller's own button, and not with text.</summary>
    public bool IsElement =>
        Content is IHtmlContent html && FirstElement.Exists(MarkupWriter.HtmlOf(html, HtmlEncoder.Default));

    internal UiAttributes? GivenAttributes => _attributes;

    /// <summary>Whether it can be written as it is, with no template or component still to render.</summary>
    internal bool IsReady => Content is null or string or HtmlString or Fragment;

    /// <summary>A slot of text.</summary>
    public static implicit operator Slot?(string? text) => text is null ? null : new(text);

    /// <summary>A slot that holds a component.</summary>
    public static implicit operator Slot?(UiComponent? component) => component is null ? null : new(component);

    /// <summary>
    /// The content with attributes handed to its first element, which keeps its own.
    /// This is how a component wires up a caller's button. Content that starts with text is wrapped in a <c>span</c>.
    /// </summary>
    public IHtmlContent With(UiAttributes attributes)
    {
        ArgumentNullException.ThrowIfNull(attributes);
        var handed = attributes.CopyTo(new UiAttributes());
        handed.Overlay(_attributes);
        handed.AddCallerClass(Class);
        var encoder = handed.Scope?.Host.Encoder ?? HtmlEncoder.Default;
        return FirstElement.Add(MarkupWriter.HtmlOf(this, encoder), handed, encoder) is { } html
            ? new HtmlString(html)
            : handed.Element("span", this);
    }

    /// <inheritdoc />
    public void WriteTo(TextWriter writer, HtmlEncoder encoder)
    {
        ArgumentNullException.ThrowIfNull(writer);
        if (Content is string text) writer.Write(MarkupWriter.Encode(text, encoder));
        else if (Content is IHtmlContent html) html.WriteTo(writer, encoder);
        else if (Content is not null) throw NotRendered();
    }

    internal Slot Holding(IHtmlContent content)
    {
        var copy = (Slot)MemberwiseClone();
        copy.Content = content;
        return copy;
    }

    private static SlotException NotRendered() => new(
        "This slot's template or component is not rendered yet. "
        + "Give the slot to a component, or use Component.InvokeAsync.");
}
