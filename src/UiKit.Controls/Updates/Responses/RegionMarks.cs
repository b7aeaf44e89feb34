using System.Text;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>Comments around what an update needs of a page, by which the rest is left out of its response.</summary>
internal static partial class RegionMarks
{
    private const string Start = "<!--ui-region-->";
    private const string End = "<!--/ui-region-->";

    /// <summary>Each of these that the page has must be in the response.</summary>
    private static readonly string[] Needed = [" data-ui-region=", " data-ui-live", " data-ui=\"ui-toast\""];

    public static void Around(TagHelperOutput output, HttpContext http)
    {
        if (Update.Of(http) is null) return;
        output.PreElement.AppendHtml(Start);
        output.PostElement.AppendHtml(End);
    }

    public static string Without(string html) => Mark().Replace(html, "");

    /// <summary>
    /// The title and the marked parts. A part of a table goes in a template, where it can stand alone.
    /// It is the whole page if a part has no marks, as one that came from a cache.
    /// </summary>
    public static string Cut(string page)
    {
        var kept = new StringBuilder("<!DOCTYPE html>").Append(Title().Match(page).Groups[1].Value).Append("<body>");
        var (depth, from, isInTemplate) = (0, 0, false);
        foreach (var mark in Mark().EnumerateMatches(page))
        {
            if (depth > 0) kept.Append(page, from, mark.Index - from);
            var isStart = mark.Length == Start.Length;
            from = mark.Index + mark.Length;
            if (isStart && depth++ == 0)
            {
                isInTemplate = TablePart().IsMatch(page.AsSpan(from));
                kept.Append(isInTemplate ? "<template data-ui-part>" : null);
            }

            if (!isStart && --depth == 0 && isInTemplate) kept.Append("</template>");
        }

        var response = kept.ToString();
        var hasAll = Array.TrueForAll(Needed, text => response.AsSpan().Count(text) == page.AsSpan().Count(text));
        return hasAll && depth == 0 ? response : Without(page);
    }

    [GeneratedRegex("<!--/?ui-region-->")]
    private static partial Regex Mark();

    [GeneratedRegex(@"^<(t[rdh]|tbody|thead|tfoot|caption|colgroup)\b", RegexOptions.IgnoreCase)]
    private static partial Regex TablePart();

    /// <summary>A drawing in the body may have a title too.</summary>
    [GeneratedRegex(@"<body\b|(<title\b[^>]*>[^<]*</title>)", RegexOptions.IgnoreCase)]
    private static partial Regex Title();
}
