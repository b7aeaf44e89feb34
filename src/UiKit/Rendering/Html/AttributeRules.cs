using System.Buffers;
using System.Globalization;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using UiKit.Text;

namespace UiKit.Rendering;

/// <summary>What HTML says about attributes: valid names, booleans, and which hold lists.</summary>
internal static class AttributeRules
{
    /// <summary>The value of an attribute written with none, told apart from other empty text by identity.</summary>
    public static readonly string Bare = new('\0', 1);

    private static readonly SearchValues<char> NotInNames =
        SearchValues.Create([.. Enumerable.Range(0, ' ' + 1).Select(code => (char)code), .. "\"'<>/=`&\x7f"]);

    private static readonly SearchValues<char> InUsualNames = SearchValues.Create("abcdefghijklmnopqrstuvwxyz-");

    /// <summary>Checks a name, and returns it in lower case, which the rules go by.</summary>
    public static string KeyOf(string name)
    {
        if (!string.IsNullOrEmpty(name) && !name.AsSpan().ContainsAnyExcept(InUsualNames)) return name;
        if (!string.IsNullOrEmpty(name) && !name.AsSpan().ContainsAny(NotInNames)) return name.ToLowerInvariant();
        throw new UiKitException(
            $"{Hints.Quote(name)} cannot name an HTML attribute. Remove spaces, quotes and any of < > / = &.");
    }

    /// <summary>Whether true and false are written as words, and not as presence and absence.</summary>
    public static bool SpellsBooleans(string name) =>
        name.StartsWith("aria-", StringComparison.Ordinal) || name.StartsWith("data-", StringComparison.Ordinal)
        || name is "draggable" or "spellcheck" or "contenteditable";

    /// <summary>The unencoded text of a value; null for an attribute that must be absent.</summary>
    public static string? TextOf(string name, object value) => value switch
    {
        string text => text,
        bool flag when SpellsBooleans(name) => flag ? "true" : "false",
        bool flag => flag ? Bare : null,
        Enum member => Names.Kebab(member.ToString()),
        DateTime or DateTimeOffset or DateOnly or TimeOnly => ((IFormattable)value)
            .ToString("O", CultureInfo.InvariantCulture),
        Uri uri => uri.OriginalString,
        IHtmlContent html => CharacterReferences.Decode(MarkupWriter.HtmlOf(html, HtmlEncoder.Default)),
        IEnumerable<string?> words => string.Join(' ', words),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    public static bool IsList(string name) =>
        name is "data-controller" or "data-action" or "data-ui-host" or "rel" or "style"
        || name is "aria-describedby" or "aria-labelledby" or "aria-controls" or "aria-owns"
        || (name.StartsWith("data-", StringComparison.Ordinal) && name.EndsWith("-target", StringComparison.Ordinal));

    public static string Join(string name, string first, string second)
    {
        if (ReferenceEquals(first, Bare) || first.Length == 0) return second;
        if (ReferenceEquals(second, Bare) || second.Length == 0) return first;
        if (name == "style") return $"{first.TrimEnd(' ', ';')}; {second}";
        var joined = $"{first} {second}";
        if (IsTidy(joined)) return joined;
        return string.Join(' ', joined.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Distinct());
    }

    /// <summary>True only if single spaces separate its words, and none is repeated.</summary>
    private static bool IsTidy(ReadOnlySpan<char> list)
    {
        if (list.Length > 1000 || list.ContainsAnyExceptInRange(' ', '~')) return false;
        foreach (var word in list.Split(' '))
        {
            if (list[word].IsEmpty || list[word.End..].Contains(list[word], StringComparison.Ordinal)) return false;
        }

        return true;
    }
}
