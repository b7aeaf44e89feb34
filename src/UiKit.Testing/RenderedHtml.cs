using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace UiKit.Testing;

/// <summary>What a render wrote, ready to query or to snapshot.</summary>
public sealed class RenderedHtml
{
    private readonly IElement _container;

    /// <summary>Parses HTML from anywhere, such as a response's body.</summary>
    public RenderedHtml(string html)
    {
        Html = html;
        var parser = new HtmlParser();
        var document = parser.ParseDocument("");
        _container = document.Body!;

        // Parsed as a template's content, where a <tr> or <option> may stand alone.
        _container.Append([.. parser.ParseFragment(html, document.CreateElement("template"))]);
    }

    /// <summary>The exact text.</summary>
    public string Html { get; }

    /// <summary>
    /// For snapshots: one element a line, attributes sorted, white space collapsed, generated ids numbered and
    /// antiforgery tokens hidden.
    /// </summary>
    public string Normalized => HtmlNormalizer.Write(_container.ChildNodes);

    /// <summary>The first element, which for a component is its root.</summary>
    public IElement Root =>
        _container.FirstElementChild ?? throw new UiKitException($"The HTML has no element. It is: '{Html}'");

    /// <summary>The first element that matches a CSS selector. If there is none, the error shows the HTML.</summary>
    public IElement Find(string selector) => _container.QuerySelector(selector)
        ?? throw new UiKitException($"Nothing matches '{selector}' in:\n{Normalized}");

    /// <summary>Every element that matches a CSS selector.</summary>
    public IReadOnlyList<IElement> FindAll(string selector) => [.. _container.QuerySelectorAll(selector)];

    /// <summary>The same as <see cref="Normalized"/>, for failure messages.</summary>
    public override string ToString() => Normalized;
}
