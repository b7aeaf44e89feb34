using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace UiKit.RichText;

/// <summary>
/// Parses HTML as a browser does. It gives up on deep nesting, which takes quadratic time to parse and would overflow
/// the stack of whatever walks it.
/// </summary>
internal static class LimitedParser
{
    public const int Deepest = 64;

    /// <summary>The elements around the text's own: html and body.</summary>
    private const int Outer = 2;

    /// <summary>The document whose body is the HTML; null if that is nested too deeply.</summary>
    public static IHtmlDocument? Parse(string html)
    {
        // An element is reported before it has a parent, so the one before it is measured.
        var (last, templates) = ((IElement?)null, 0);
        void Check(IElement element, AngleSharp.Text.TextPosition _)
        {
            // A template's content is a tree of its own, in which the depth would start again.
            if (element is IHtmlTemplateElement) templates++;
            if (IsTooDeep(last) || templates > Deepest) throw new TooDeepException();
            last = element;
        }

        try
        {
            var parser = new HtmlParser(new HtmlParserOptions { OnCreated = Check });
            var document = parser.ParseDocument("<!DOCTYPE html><body>" + html);
            return document.Body is IHtmlBodyElement body && !HasDeepBranch(body) ? document : null;
        }
        catch (TooDeepException)
        {
            return null;
        }
    }

    private static bool IsTooDeep(INode? node)
    {
        var depth = 0;
        for (; node is IElement; node = node.Parent) depth++;
        return depth > Deepest + Outer;
    }

    /// <summary>The parser may also copy and move elements, which it does not report.</summary>
    private static bool HasDeepBranch(IElement body)
    {
        List<IElement> level = [body];
        for (var depth = 0; depth <= Deepest && level.Count > 0; depth++)
        {
            level = [.. level.SelectMany(each => each.Children)];
        }

        return level.Count > 0;
    }

    private sealed class TooDeepException : Exception;
}
