using System.Buffers;
using System.Collections;
using System.Globalization;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using UiKit.Rendering;
using UiKit.Text;

namespace UiKit;

/// <summary>An element built in code: a component's root, or a child from <see cref="UiAttributes.Element"/>.</summary>
public sealed class UiElement : UiAttributes
{
    private static readonly SearchValues<char> TagCharacters = SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-");

    private string _tag = "div";

    internal UiElement()
    {
    }

    /// <summary>The element's name; <c>div</c> unless set.</summary>
    public string Tag
    {
        get => _tag;
        set => _tag = !string.IsNullOrEmpty(value) && char.IsAsciiLetter(value[0]) && !value.AsSpan().ContainsAnyExcept(TagCharacters)
            ? value
            : throw new UiKitException($"{Hints.Quote(value)} cannot name an HTML element. Use letters, digits and hyphens, starting with a letter.");
    }

    internal List<object> Children { get; } = [];

    internal bool HoldsComponents
    {
        get
        {
            foreach (var child in Children)
            {
                if (child is UiComponent or UiElement { HoldsComponents: true }) return true;
            }

            return false;
        }
    }

    internal bool IsVoid => Tag is "area" or "base" or "br" or "col" or "embed" or "hr" or "img" or "input" or "link" or "meta" or "source" or "track" or "wbr";

    /// <summary>Adds children: text, which is encoded; <see cref="IHtmlContent"/>; components; or lists of these. Null is skipped.</summary>
    public UiElement Append(params ReadOnlySpan<object?> children)
    {
        foreach (var child in children)
        {
            if (child is string or IHtmlContent or UiComponent) Children.Add(child);
            else if (child is IEnumerable list) Append([.. list.Cast<object?>()]);
            else if (child is not null) Children.Add(Convert.ToString(child, CultureInfo.CurrentCulture) ?? "");
        }

        return this;
    }

    /// <inheritdoc />
    public override void WriteTo(TextWriter writer, HtmlEncoder encoder)
    {
        ArgumentNullException.ThrowIfNull(writer);
        writer.Write('<');
        writer.Write(Tag);
        WriteAll(writer, encoder, spaceFirst: true);
        writer.Write('>');
        WriteChildren(writer, encoder);
        if (!IsVoid) writer.Write($"</{Tag}>");
    }

    internal void Empty()
    {
        _tag = "div";
        Children.Clear();
    }

    internal void WriteChildren(TextWriter writer, HtmlEncoder encoder)
    {
        foreach (var child in Children)
        {
            if (child is string text) writer.Write(MarkupWriter.Encode(text, encoder));
            else if (child is IHtmlContent html) html.WriteTo(writer, encoder);
            else throw new UiKitException($"In a template, render the {child.GetType().Name} first: pass 'await Component.InvokeAsync(…)' as the child.");
        }
    }
}
