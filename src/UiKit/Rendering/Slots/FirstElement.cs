using System.Text.Encodings.Web;
using System.Text.RegularExpressions;
using UiKit.Text;

namespace UiKit.Rendering;

/// <summary>
/// Adds attributes to the element that some HTML starts with.
/// A slot's content is rendered before the component that receives it, and may come from a cache or be plain HTML, so
/// this is the one point at which every kind can be wired.
/// </summary>
internal static partial class FirstElement
{
    public static bool Exists(string html) => StartTag().IsMatch(html);

    /// <summary>The changed HTML, or null if it does not start with an element.</summary>
    public static string? Add(string html, UiAttributes handed, HtmlEncoder encoder)
    {
        var tag = StartTag().Match(html);
        if (!tag.Success) return null;

        var writer = new MarkupWriter(encoder);
        var name = tag.Groups["tag"];
        writer.Write(html.AsSpan(0, name.Index + name.Length));
        var (names, values) = (tag.Groups["name"].Captures, tag.Groups["value"].Captures);
        foreach (var (index, attribute) in tag.Groups["attribute"].Captures.Index())
        {
            var key = names[index].Value.ToLowerInvariant();
            if (key == "class" && handed.MergedClass.Length > 0)
            {
                handed.AddCallerClass(CharacterReferences.Decode(values[index].Value));
            }
            else if (handed.Find(key) is { } list && AttributeRules.IsList(key))
            {
                var own = CharacterReferences.Decode(values[index].Value);
                handed.Put(key, null).Put(key, AttributeRules.Join(key, own, list));
            }
            else
            {
                handed.Put(key, null);
                writer.Write(attribute.ValueSpan);
            }
        }

        handed.WriteAll(writer, encoder, spaceFirst: true);
        writer.Write(html.AsSpan(tag.Groups["end"].Index));
        return writer.ToString();
    }

    [GeneratedRegex("""
        \A(?>\s+|<!--[\s\S]*?-->)*<(?<tag>(?>[a-zA-Z][^\s/>]*))
        (?>(?<attribute>
            \s*(?<name>[^\s/>=]+)
            (\s*=\s*("(?<value>[^"]*)"|'(?<value>[^']*)'|(?<value>[^\s>]*))|(?<value>))
        ))*
        (?<end>\s*/?>)
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex StartTag();
}
