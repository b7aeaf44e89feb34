using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace UiKit.Tailwind;

/// <summary>The few things that the build does to selectors.</summary>
internal static partial class Selectors
{
    /// <summary>A nested selector written out in full.</summary>
    public static string Nest(string parent, string child) =>
        string.Join(',', Split(child).Select(one => NestOne(parent, one)));

    /// <summary>
    /// The utility that a rule is for. A variant may name other classes too, but is then part of a longer name.
    /// </summary>
    public static (string Name, string Written)? UtilityOf(string selector, HashSet<string> utilities)
    {
        var classes = ClassName()
            .Matches(selector)
            .Select(match => (Name: Unescape(match.Value[1..]), Written: match.Value));
        var own = classes.Where(found => utilities.Contains(found.Name)).OrderBy(found => found.Name.Length).ToList();
        return own.Count == 0 ? null : own[^1];
    }

    /// <summary>Puts a further condition on one class, wherever it stands.</summary>
    public static string Restrict(string selector, string written, string condition) =>
        ClassName().Replace(selector, match => match.Value == written ? written + condition : match.Value);

    private static string NestOne(string parent, string child)
    {
        var group = Split(parent).Count == 1 ? parent : $":is({parent})";
        if (!Ampersand().Matches(child).Any(match => match.Value == "&")) return $"{group} {child}";
        return Ampersand()
            .Replace(child, match => match.Value != "&" ? match.Value : match.Index == 0 ? group : $":is({parent})");
    }

    private static List<string> Split(string list)
    {
        var selectors = new List<string>();
        var (start, depth) = (0, 0);
        foreach (Match match in Punctuation().Matches(list))
        {
            if (match.Value is "(" or "[") depth++;
            else if (match.Value is ")" or "]") depth--;
            if (match.Value != "," || depth > 0) continue;
            selectors.Add(list[start..match.Index].Trim());
            start = match.Index + 1;
        }

        selectors.Add(list[start..].Trim());
        return selectors;
    }

    private static string Unescape(string name) => Escape().Replace(name, CharacterOf);

    private static string CharacterOf(Match escape)
    {
        if (escape.Groups["code"] is not { Success: true } code) return escape.Value[1..];
        return new Rune(int.Parse(code.ValueSpan, NumberStyles.HexNumber, CultureInfo.InvariantCulture)).ToString();
    }

    [GeneratedRegex(@"\.(\\[0-9a-fA-F]{1,6} ?|\\.|[\w-]|[^\x00-\x7f])+", RegexOptions.ExplicitCapture)]
    private static partial Regex ClassName();

    [GeneratedRegex(@"\\((?<code>[0-9a-fA-F]{1,6}) ?|.)", RegexOptions.ExplicitCapture)]
    private static partial Regex Escape();

    // Escapes and strings are matched only to be stepped over.
    [GeneratedRegex("""\\.|"[^"]*"|'[^']*'|&""")]
    private static partial Regex Ampersand();

    [GeneratedRegex("""\\.|"[^"]*"|'[^']*'|[()\[\],]""")]
    private static partial Regex Punctuation();
}
