using System.Buffers;
using System.Collections;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;
using UiKit.Rendering;
using UiKit.Text;

namespace UiKit;

/// <summary>
/// An HTML element that is built in code: a component's root, or a child from <see cref="UiAttributes.Element"/>.
/// </summary>
public sealed class UiElement : UiAttributes
{
    private static readonly SearchValues<char> TagCharacters =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-");

    private string _tag = "div";

    // Nothing, the only child, or a list. Most elements hold one label, and every render makes a root.
    private object? _children;

    internal UiElement()
    {
    }

    internal UiElement(ComponentRender owner)
        : base(owner)
    {
    }

    /// <summary>The tag name. The default is <c>div</c>.</summary>
    public string Tag
    {
        get => _tag;
        set => _tag = IsTagName(value) ? value : throw new UiKitException(
            $"{Hints.Quote(value)} cannot name an HTML element. "
            + "Use letters, digits and hyphens, starting with a letter.");
    }

    internal ReadOnlySpan<object> Children => _children switch
    {
        null => [],
        List<object> list => CollectionsMarshal.AsSpan(list),
        _ => new ReadOnlySpan<object>(in _children),
    };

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

    internal bool IsVoid => Tag is "area" or "base" or "br" or "col" or "embed" or "hr" or "img"
        or "input" or "link" or "meta" or "source" or "track" or "wbr";

    /// <summary>
    /// Appends children, which can be text, <see cref="IHtmlContent"/>, components, or lists of these.
    /// Text is encoded, and null is skipped.
    /// </summary>
    public UiElement Append(params ReadOnlySpan<object?> children)
    {
        foreach (var child in children)
        {
            if (child is null) continue;
            if (child is string or IHtmlContent or UiComponent) Add(child);
            else if (child is object?[] array) Append(new ReadOnlySpan<object?>(array));
            else if (child is IEnumerable list) Append([.. list.Cast<object?>()]);
            else Add(Convert.ToString(child, CultureInfo.CurrentCulture) ?? "");
        }

        return this;
    }

    /// <inheritdoc />
    public override void WriteTo(TextWriter writer, HtmlEncoder encoder)
    {
        ArgumentNullException.ThrowIfNull(writer);
        var html = new HtmlBuilder(stackalloc char[HtmlBuilder.Room], encoder);
        AddTo(ref html);
        html.ToPieces().WriteTo(writer);
    }

    internal void AddTo(ref HtmlBuilder html)
    {
        html.Add("<");
        html.Add(Tag);
        AddAll(ref html, spaceFirst: true);
        html.Add(">");
        AddChildren(ref html);
        if (IsVoid) return;
        html.Add("</");
        html.Add(Tag);
        html.Add(">");
    }

    /// <summary>
    /// This element with HTML in place of each component in it. That is a copy, since an app may share the original.
    /// </summary>
    internal async ValueTask<UiElement> WithComponentsRenderedAsync(RenderScope scope, ViewContext view)
    {
        if (!HoldsComponents) return this;
        var copy = CopyTo(new UiElement { _tag = _tag });
        foreach (var child in Children.ToArray())
        {
            copy.Add(child switch
            {
                UiComponent component => await Pipeline.RenderCopyAsync(component, scope, view),
                UiElement element => await element.WithComponentsRenderedAsync(scope, view),
                _ => child,
            });
        }

        return copy;
    }

    internal Pieces ChildrenAsHtml(HtmlEncoder encoder)
    {
        // A lone label needs no builder.
        var only = _children is Slot slot ? slot.Content : _children;
        if (only is string text) return MarkupWriter.Encode(text, encoder);
        return only is HtmlString html ? html.Value ?? "" : BuildChildren(encoder);
    }

    private static bool IsTagName(string? name) =>
        !string.IsNullOrEmpty(name) && char.IsAsciiLetter(name[0]) && !name.AsSpan().ContainsAnyExcept(TagCharacters);

    private static UiKitException NotRendered(object child) => new(
        $"In a template, render the {child.GetType().Name} first: "
        + "pass 'await Component.InvokeAsync(…)' as the child.");

    private void Add(object child)
    {
        if (_children is List<object> list) list.Add(child);
        else _children = _children is null ? child : new List<object> { _children, child };
    }

    private Pieces BuildChildren(HtmlEncoder encoder)
    {
        var html = new HtmlBuilder(stackalloc char[HtmlBuilder.Room], encoder);
        AddChildren(ref html);
        return html.ToPieces();
    }

    private void AddChildren(ref HtmlBuilder html)
    {
        foreach (var child in Children)
        {
            if (child is string text) html.AddText(text);
            else html.Add(child as IHtmlContent ?? throw NotRendered(child));
        }
    }
}
