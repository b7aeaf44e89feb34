using System.Net;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using UiKit.Rendering;
using UiKit.Text;

namespace UiKit.Previews;

/// <summary>Writes a component as its tag.</summary>
internal sealed class TagWriter(RenderScope scope) : SnippetWriter(scope)
{
    private const string SlotTag = "ui-slot";

    /// <summary>The class that the fields written so far are bound to.</summary>
    public Type? Model { get; private set; }

    protected override string WriteUse(UiComponent component) =>
        Element(Host.Describe(component.GetType()).Tag, [], component);

    /// <summary>An attribute that Razor takes as text.</summary>
    private static string Text(string name, object? value) => value switch
    {
        true => name,
        Enum member => Text(name, member.ToString()),
        string text when text.AsSpan().IndexOfAny("\"@&\r\n") < 0 => $"{name}=\"{text}\"",
        _ => $"{name}=\"@({CSharp.Of(value)})\"",
    };

    private static string StartTag(string tag, List<string> attributes)
    {
        var (start, width) = ($"<{tag}", tag.Length + 1);
        foreach (var attribute in attributes)
        {
            var isFull = width > tag.Length + 1 && width + attribute.Length > Lines.Longest;
            start += (isFull ? "\n" + new string(' ', tag.Length + 2) : " ") + attribute;
            width = (isFull ? tag.Length + 1 : width) + attribute.Length + 1;
        }

        return start;
    }

    /// <summary>An attribute that Razor binds to a prop, and so reads as C# unless the prop is a string.</summary>
    private string Bound(Prop prop, object value)
    {
        if (prop.Type == typeof(string) || prop.Type.IsEnum || (prop.Type == typeof(bool) && value is true))
        {
            return Text(prop.AttributeName, value);
        }

        Model ??= (value as ModelExpression)?.Metadata.ContainerType;
        var code = value is ModelExpression bound ? bound.Name : Expression(prop, value, isTyped: true);
        return value is Enum || code.Contains('"')
            ? $"{prop.AttributeName}=\"@({code})\""
            : $"{prop.AttributeName}=\"{code}\"";
    }

    private string Element(string tag, List<string> attributes, object owner)
    {
        var children = new List<string>();
        foreach (var (prop, value) in Given(owner))
        {
            var isContent = prop.IsCommon && (prop.IsSlot || prop.Property.Name == nameof(Slot.Content));
            var text = tag == SlotTag ? null : PlainTextOf(value);
            if (isContent) children.Insert(0, Markup(value));
            else if (text is not null) attributes.Add(Text(Names.Kebab(prop.Name), text));
            else if (prop.IsSlot) children.AddRange(Fillings(value).Select(filling => Filling(prop, filling)));
            else if (prop.IsClasses) attributes.AddRange(ClassAttributes(value));
            else if (value is UiAttributes given) attributes.AddRange(given.Select(pair => Text(pair.Key, pair.Value)));
            else attributes.Add(tag == SlotTag ? Text(prop.AttributeName, value) : Bound(prop, value));
        }

        var start = StartTag(tag, attributes);
        if (children.Count == 0) return start + " />";
        var oneLine = $"{start}>{children[0]}</{tag}>";
        var isShort = children.Count == 1 && oneLine.Length <= Lines.Longest && !oneLine.Contains('\n');
        if (isShort && !children[0].StartsWith("<" + SlotTag, StringComparison.Ordinal)) return oneLine;
        return $"{start}>\n{string.Concat(children.Select(child => Lines.Indent(child) + "\n"))}</{tag}>";
    }

    /// <summary>The text of a slot that has nothing else, which an attribute can give.</summary>
    private string? PlainTextOf(object value) =>
        value is Slot slot && slot.GetType() == typeof(Slot) && Given(slot) is [{ Value: string }]
            ? slot.Content as string
            : null;

    private static IEnumerable<string> ClassAttributes(object classes) =>
        NamedValues.Of(classes).Select(pair => Text("class-" + pair.Key, pair.Value));

    private string Filling(Prop slot, object filling) =>
        filling is UiComponent child && Host.Describe(child.GetType()).IsChildTag
            ? WriteUse(child)
            : Element(SlotTag, [$"name=\"{slot.Name}\""], filling);

    private string Markup(object? content) => content switch
    {
        Slot slot => Markup(slot.Content),
        UiComponent component => WriteUse(component),
        string text => Literal(WebUtility.HtmlEncode(text)),
        _ => Literal(HtmlOf(content)),
    };

    private static string Literal(string html) => html.Replace("@", "@@", StringComparison.Ordinal);
}
