using System.Text.RegularExpressions;
using AngleSharp.Dom;
using Ganss.Xss;

namespace UiKit.RichText;

/// <summary>Reduces HTML to what the editor can write. docs/rich-text.md lists that set.</summary>
internal static partial class HtmlCleaner
{
    public const string Blocks = "p, h1, h2, h3, h4, h5, h6, ul, ol, li, blockquote, pre, table, tr, hr, div";

    /// <summary>Their content is not text to read, so it goes with them.</summary>
    private const string Unreadable =
        "script, style, template, title, noscript, noembed, noframes, iframe, object, svg, math, select, textarea, xml";

    /// <summary>Each becomes a paragraph if it holds only text, so that its line break stays.</summary>
    private const string Containers =
        "div, section, article, header, footer, aside, address, center, figure, figcaption, dt, dd, summary, caption";

    private static readonly string[] Tags =
    [
        "p", "br", "h2", "h3", "h4", "strong", "b", "em", "i", "u", "s", "code", "pre", "a", "ul", "ol", "li",
        "blockquote", "hr", "table", "thead", "tbody", "tfoot", "tr", "th", "td",
    ];

    private static readonly Dictionary<string, string> Renamed =
        new() { ["h1"] = "h2", ["h5"] = "h4", ["h6"] = "h4", ["del"] = "s", ["strike"] = "s" };

    /// <summary>Null if it is nested too deeply. HTML with nothing to read gives an empty string.</summary>
    public static CleanHtml? Clean(string html)
    {
        if (LimitedParser.Parse(WithParagraphs(html)) is not { Body: { } body } document) return null;

        var unreadable = body.QuerySelectorAll(Unreadable);
        var hasLoss = unreadable.Length > 0;
        foreach (var element in unreadable) element.Remove();
        foreach (var element in body.QuerySelectorAll("*").Reverse()) Simplify(element);

        var sanitizer = NewSanitizer();
        sanitizer.RemovingTag += (_, _) => hasLoss = true;
        sanitizer.RemovingAttribute += (_, _) => hasLoss = true;
        sanitizer.SanitizeDom(document, body);

        var isEmpty = string.IsNullOrWhiteSpace(body.TextContent) && body.QuerySelector("hr, table") is null;
        return new(isEmpty ? "" : body.InnerHtml, hasLoss);
    }

    /// <summary>Text without tags, as from a textarea or an older column, keeps its lines.</summary>
    private static string WithParagraphs(string html)
    {
        if (AnyTag().IsMatch(html) || !html.Trim().Contains('\n', StringComparison.Ordinal)) return html;
        var paragraphs = BlankLine().Split(html.Trim().ReplaceLineEndings("\n"));
        return string.Concat(paragraphs.Select(text => $"<p>{text.Replace("\n", "<br>", StringComparison.Ordinal)}</p>"));
    }

    private static void Simplify(IElement element)
    {
        // The editor makes every cell of a span, so a huge one would hang it.
        foreach (var span in (string[])["colspan", "rowspan"])
        {
            if (element.GetAttribute(span) is { } size && !SmallNumber().IsMatch(size)) element.RemoveAttribute(span);
        }

        var isLine = element.Matches(Containers) && element.QuerySelector(Blocks) is null;
        if ((isLine ? "p" : Renamed.GetValueOrDefault(element.LocalName)) is not { } name) return;

        var simpler = element.Owner!.CreateElement(name);
        foreach (var attribute in element.Attributes.Where(each => each.Name is "style" or "class"))
        {
            simpler.SetAttribute(attribute.Name, attribute.Value);
        }

        simpler.Append([.. element.ChildNodes]);
        (element.LocalName == "caption" && element.ParentElement is { } table ? table : element).Before(simpler);
        element.Remove();
    }

    private static HtmlSanitizer NewSanitizer()
    {
        var sanitizer = new HtmlSanitizer { KeepChildNodes = true };
        static void Allow(ISet<string> allowed, params string[] names)
        {
            allowed.Clear();
            allowed.UnionWith(names);
        }

        Allow(sanitizer.AllowedTags, Tags);
        Allow(sanitizer.AllowedAttributes, "href", "start", "colspan", "rowspan");
        Allow(sanitizer.AllowedSchemes, "http", "https", "mailto", "tel");
        return sanitizer;
    }

    [GeneratedRegex("<[a-zA-Z/!?]")]
    private static partial Regex AnyTag();

    [GeneratedRegex("\n{2,}")]
    private static partial Regex BlankLine();

    [GeneratedRegex(@"^[1-9][0-9]?\z")]
    private static partial Regex SmallNumber();
}

/// <param name="Html">The HTML, which is safe to write into a page.</param>
/// <param name="HasLoss">Whether an element or an attribute was removed.</param>
internal sealed record CleanHtml(string Html, bool HasLoss);
