using System.Text;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;

namespace UiKit.Testing;

/// <summary>Writes a DOM so that a diff shows only what a browser would notice.</summary>
internal static partial class HtmlNormalizer
{
    private const int LongestOneLineTag = 120;

    public static string Write(INodeList nodes)
    {
        var output = new StringBuilder();
        Write(nodes, output, "");
        var ids = new Dictionary<string, string>();
        return GeneratedId().Replace(output.ToString().TrimEnd(), id =>
        {
            ids.TryAdd(id.Value, $"id-{ids.Count + 1}");
            return ids[id.Value];
        });
    }

    private static void Write(INodeList nodes, StringBuilder output, string indent)
    {
        foreach (var node in nodes)
        {
            if (node is IElement element) Write(element, output, indent);
            else if (node is IText && TextOf(node) is { Length: > 0 } text) output.Append(indent + text + "\n");
        }
    }

    private static void Write(IElement element, StringBuilder output, string indent)
    {
        var attributes = element.Attributes.OrderBy(attribute => attribute.Name, StringComparer.Ordinal)
            .Select(attribute => TextOf(attribute, element))
            .ToList();
        var gap = attributes.Sum(attribute => attribute.Length) > LongestOneLineTag ? $"\n{indent}    " : " ";
        output.Append(indent)
            .Append('<')
            .Append(element.LocalName)
            .AppendJoin("", attributes.Select(attribute => gap + attribute))
            .Append('>');

        var children = element is IHtmlTemplateElement template ? template.Content.ChildNodes : element.ChildNodes;
        if (children.Any(child => child is IElement))
        {
            Write(children, output.Append('\n'), indent + "  ");
            output.Append(indent);
        }
        else
        {
            output.AppendJoin("", children.OfType<IText>().Select(TextOf));
        }

        var isVoid = element.Flags.HasFlag(NodeFlags.SelfClosing) && element is IHtmlElement;
        output.Append(isVoid ? "\n" : $"</{element.LocalName}>\n");
    }

    private static string TextOf(INode text) =>
        Escape(AsShown(text)).Replace("<", "&lt;", StringComparison.Ordinal);

    private static string AsShown(INode text) => text.ParentElement?.Closest("pre, textarea") is null
        ? Spaces().Replace(text.TextContent, " ").Trim(' ')
        : text.TextContent;

    private static string TextOf(IAttr attribute, IElement owner)
    {
        var value = attribute.Name == "value" && owner.GetAttribute("name") == "__RequestVerificationToken"
            ? "{token}"
            : Escape(attribute.Value);
        if (value.Length == 0) return attribute.Name;
        return value.Contains('"') && !value.Contains('\'')
            ? $"{attribute.Name}='{value}'"
            : $"{attribute.Name}=\"{value.Replace("\"", "&quot;", StringComparison.Ordinal)}\"";
    }

    private static string Escape(string text) => text.Replace("&", "&amp;", StringComparison.Ordinal);

    [GeneratedRegex("[ \t\r\n\f]+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"\bui-[0-9a-f]{10}(-\d+)+")]
    private static partial Regex GeneratedId();
}
