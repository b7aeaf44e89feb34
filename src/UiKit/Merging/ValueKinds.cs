using System.Drawing;

namespace UiKit.Merging;

/// <summary>Names the kind of a utility's value, in the words of the conflict table.</summary>
internal static class ValueKinds
{
    private const string Other = "[]";

    public static bool IsArbitrary(string value) =>
        value.Length > 2 && (value[0], value[^1]) is ('[', ']') or ('(', ')');

    public static bool IsShirtSize(string value) =>
        value.AsSpan(NumberLength(value)) is "xs" or "sm" or "md" or "lg" or "xl";

    /// <summary>The kind of <c>4</c>, <c>2.5</c>, <c>1/2</c> or <c>50%</c>; null for a name.</summary>
    public static string? OfBare(string value)
    {
        var length = NumberLength(value);
        if (length == 0) return null;
        var rest = value[length..];
        if (rest.Length == 0) return value.Contains('.') ? "number" : "integer";
        if (rest == "%") return "percent";
        return rest.Length > 1 && rest[0] == '/' && NumberLength(rest[1..]) == rest.Length - 1 ? "fraction" : null;
    }

    /// <summary>The kind of <c>[3px]</c>, <c>[color:var(--x)]</c> or <c>(--x)</c>.</summary>
    public static string OfArbitrary(string bracketed)
    {
        var value = bracketed[1..^1];
        var label = 0;
        while (label < value.Length && (char.IsAsciiLetterLower(value[label]) || value[label] == '-')) label++;
        if (label > 0 && label < value.Length && value[label] == ':') return "[" + value[..label] + ":]";
        if (bracketed[0] == '(' || value.StartsWith("var(", StringComparison.Ordinal)) return "[var]";

        var layer = Tokens.SplitOuter(value, ',')[0];
        var words = Tokens.SplitOuter(layer, '_');
        return words.Count == 1 ? OfWord(layer) : OfWords(words);
    }

    private static string OfWords(List<string> words)
    {
        var kinds = words.ConvertAll(word => word == "0" ? "[length]" : OfWord(word));
        if (kinds[0] == "[length]" && kinds[^1] == "[color]") return "[shadow]";
        if (kinds[0] is "[url]" or "[image]") return kinds[0];
        var areAllMeasures = kinds.TrueForAll(kind =>
            kind is "[length]" or "[percentage]" or "[position]" or "[bg-size]" or "[line-width]");
        if (!areAllMeasures) return Other;
        return kinds.Find(kind => kind is not ("[length]" or "[percentage]")) ?? "[lengths]";
    }

    private static string OfWord(string word)
    {
        if (word.StartsWith('#')) return "[color]";
        if (word.IndexOf('(') is > 0 and var open) return OfFunction(word[..open]);

        var unsigned = word.StartsWith('-') || word.StartsWith('+') ? word[1..] : word;
        if (NumberLength(unsigned) is > 0 and var length)
        {
            return unsigned == "0" ? "[zero]" : OfUnit(unsigned[length..]);
        }

        return word switch
        {
            "center" or "top" or "right" or "bottom" or "left" => "[position]",
            "cover" or "contain" or "auto" => "[bg-size]",
            "thin" or "medium" or "thick" => "[line-width]",
            "xx-small" or "x-small" or "small" or "smaller" => "[absolute-size]",
            "large" or "x-large" or "xx-large" or "xxx-large" or "larger" => "[absolute-size]",
            _ => IsColorName(word) ? "[color]" : Other,
        };
    }

    private static string OfUnit(string unit) => unit switch
    {
        "" => "[number]",
        "%" => "[percentage]",
        "deg" or "rad" or "grad" or "turn" => "[angle]",
        "s" or "ms" or "fr" => Other,
        _ => "[length]",
    };

    private static string OfFunction(string name) => name switch
    {
        "url" => "[url]",
        "calc" or "min" or "max" or "clamp" or "round" or "mod" or "rem" or "--spacing" => "[length]",
        "rgb" or "rgba" or "hsl" or "hsla" or "hwb" or "lab" or "lch" or "oklab" or "oklch" => "[color]",
        "color" or "color-mix" or "light-dark" or "--alpha" => "[color]",
        "image" or "image-set" or "cross-fade" or "element" => "[image]",
        _ => name.EndsWith("-gradient", StringComparison.Ordinal) ? "[image]" : Other,
    };

    private static bool IsColorName(string word) =>
        word.Equals("currentcolor", StringComparison.OrdinalIgnoreCase)
        || Color.FromName(word.Replace("grey", "gray", StringComparison.Ordinal)).IsKnownColor;

    private static int NumberLength(string text)
    {
        var length = 0;
        while (length < text.Length && (char.IsAsciiDigit(text[length]) || text[length] == '.')) length++;
        return length;
    }
}
