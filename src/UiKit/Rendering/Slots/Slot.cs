using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using UiKit.Rendering;

namespace UiKit;

/// <summary>
/// Content that a caller passes to a component.
/// A property of this type is a content slot, and a list of them is a slot that takes several items.
/// </summary>
/// <remarks>
/// The property is null until the slot is filled.
/// Derive from this class to give a slot its own props and <c>Variants</c>.
/// </remarks>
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
    /// The content. A string is encoded, but <see cref="IHtmlContent"/>, a Razor template and a component are not.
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

    /// <summary>
    /// Whether the content starts with an element, such as the caller's own button, rather than with text.
    /// </summary>
    public bool IsElement =>
        Content is IHtmlContent html && FirstElement.Exists(MarkupWriter.HtmlOf(html, HtmlEncoder.Default));

    internal UiAttributes? GivenAttributes => _attributes;

    /// <summary>Whether it can be written as it is, with no template or component still to render.</summary>
    internal bool IsReady => Content is null or string or HtmlString or Fragment;

    /// <summary>Creates a slot that holds text.</summary>
    public static implicit operator Slot?(string? text) => text is null ? null : new(text);

    /// <summary>Creates a slot that holds a component.</summary>
    public static implicit operator Slot?(UiComponent? component) => component is null ? null : new(component);

    /// <summary>
    /// Returns the content with attributes added to its first element, which keeps its own.
    /// Use it to wire up a caller's button.
    /// </summary>
    /// <remarks>Content that starts with text is wrapped in a <c>span</c>.</remarks>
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
