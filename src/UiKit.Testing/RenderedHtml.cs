using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace UiKit.Testing;

/// <summary>The HTML of a rendered component, ready to query or to snapshot.</summary>
public sealed class RenderedHtml
{
    private readonly IElement _container;

    /// <summary>Parses any HTML, such as a response body.</summary>
    public RenderedHtml(string html)
    {
        Html = html;
        var parser = new HtmlParser();
        var document = parser.ParseDocument("");
        _container = document.Body!;

        // Parsed as a template's content, where a <tr> or <option> may stand alone.
        _container.Append([.. parser.ParseFragment(html, document.CreateElement("template"))]);
    }

    /// <summary>The HTML exactly as it was rendered.</summary>
    public string Html { get; }

    /// <summary>The HTML in a stable form for snapshots.</summary>
    /// <remarks>
    /// It has one element on each line, sorted attributes, collapsed white space, numbered ids and no antiforgery
    /// tokens.
    /// </remarks>
    public string Normalized => HtmlNormalizer.Write(_container.ChildNodes);

    /// <summary>The first element, which for a component is its root.</summary>
    public IElement Root =>
        _container.FirstElementChild ?? throw new UiKitException($"The HTML has no element. It is: '{Html}'");

    /// <summary>
    /// Finds the first element that matches a CSS selector.
    /// If there is none, it throws an exception that shows the HTML.
    /// </summary>
    public IElement Find(string selector) => _container.QuerySelector(selector)
        ?? throw new UiKitException($"Nothing matches '{selector}' in:\n{Normalized}");

    /// <summary>Finds every element that matches a CSS selector.</summary>
    public IReadOnlyList<IElement> FindAll(string selector) => [.. _container.QuerySelectorAll(selector)];

    /// <summary>Returns <see cref="Normalized"/>, which makes failure messages readable.</summary>
    public override string ToString() => Normalized;
}
