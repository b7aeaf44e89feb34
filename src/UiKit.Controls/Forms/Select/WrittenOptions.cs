using System.Text.Encodings.Web;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Html;

namespace UiKit.Controls;

/// <summary>
/// The <c>option</c> and <c>optgroup</c> elements among a field's content, and the rest of it.
/// They are read from the HTML, since a partial, a loop or <c>Html.Raw</c> may have written them.
/// </summary>
internal sealed partial record WrittenOptions(List<Choice> Choices, Slot? Rest)
{
    private const string AttributeList = """
        ( \s+ (?<name>[^\s=/>]+)
          ( \s*=\s* ( "(?<value>[^"]*)" | '(?<value>[^']*)' | (?<value>[^\s>]+) ) | (?<value>) ) )*
        """;

    private static readonly HashSet<string> OwnAttributes =
        new(["value", "label", "selected", "disabled"], StringComparer.OrdinalIgnoreCase);

    public static WrittenOptions In(Slot? content)
    {
        if (content is null) return new([], null);
        using var writer = new StringWriter();
        content.WriteTo(writer, HtmlEncoder.Default);
        var choices = new List<Choice>();
        UiAttributes? group = null;
        var rest = Piece().Replace(writer.ToString(), piece =>
        {
            if (piece.Groups["kept"].Success) return piece.Value;
            if (piece.Groups["text"].Success) choices.Add(ChoiceOf(piece, group));
            else group = piece.Groups["group"].Success ? AttributesOf(piece) : null;
            return "";
        });
        if (choices.Count == 0) return new([], content);
        return new(choices, string.IsNullOrWhiteSpace(rest) ? null : new(new HtmlString(rest)));
    }

    private static Choice ChoiceOf(Match option, UiAttributes? group)
    {
        var attributes = AttributesOf(option);
        var words = Decode(Markup().Replace(option.Groups["text"].Value, ""));
        var text = string.Join(' ', words.Split([' ', '\t', '\r', '\n', '\f'], StringSplitOptions.RemoveEmptyEntries));
        return new(
            attributes["value"] as string ?? text,
            attributes["label"] is string { Length: > 0 } label ? label : text,
            IsChosen: attributes["selected"] is not null,
            IsDisabled: (attributes["disabled"] ?? group?["disabled"]) is not null,
            group?["label"] as string)
        {
            Attributes = [.. attributes.Where(each => !OwnAttributes.Contains(each.Key))],
        };
    }

    private static UiAttributes AttributesOf(Match tag)
    {
        var attributes = new UiAttributes();
        foreach (var (name, value) in tag.Groups["name"].Captures.Zip(tag.Groups["value"].Captures))
        {
            attributes.Set(name.Value, new HtmlString(value.Value));
        }

        return attributes;
    }

    /// <summary>An attribute knows all of HTML's character references, which .NET's own decoder does not.</summary>
    private static string Decode(string html) => $"{new UiAttributes().Set("title", new HtmlString(html))["title"]}";

    [GeneratedRegex(
        $"""
        (?<kept> <!--.*?--> | <(?<other>select|datalist|template|script)\b .*? </\k<other>\s*> )
        | <option {AttributeList} \s*/?> (?<text>.*?) ( </option\s*> | (?= <option\b | </?optgroup\b | \z ) )
        | (?<group><optgroup) {AttributeList} \s*>
        | </optgroup\s*>
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase
            | RegexOptions.Singleline | RegexOptions.ExplicitCapture)]
    private static partial Regex Piece();

    [GeneratedRegex("<!--.*?-->|</?[a-zA-Z][^>]*>", RegexOptions.Singleline)]
    private static partial Regex Markup();
}
