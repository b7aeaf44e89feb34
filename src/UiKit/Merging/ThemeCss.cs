using System.Text.RegularExpressions;

namespace UiKit.Merging;

/// <summary>Finds <c>@theme</c> variables, utilities, the prefix and imports in a Tailwind stylesheet.</summary>
internal static partial class ThemeCss
{
    /// <returns>The paths the stylesheet imports.</returns>
    public static List<string> Read(string css, TailwindTheme theme, string source)
    {
        var imports = new List<string>();
        var depth = 0;
        (int Depth, int Offset)? openTheme = null;
        foreach (Match match in Syntax().Matches(css))
        {
            if (match.Groups["prefix"].Success) theme.Prefix = match.Groups["prefix"].Value;
            if (match.Groups["import"].Success) imports.Add(match.Groups["import"].Value);
            if (match.Groups["utility"].Success) theme.Utilities[match.Groups["utility"].Value] = "";
            if (match.Groups["theme"].Success) openTheme = (depth, match.Index);
            if (match.Groups["token"].Success && openTheme?.Depth == depth - 1)
            {
                theme.Tokens.Add(match.Groups["token"].Value.Replace("\\", "", StringComparison.Ordinal));
            }

            if (match.Value == "{") depth++;
            if (match.Value == "}" && --depth == openTheme?.Depth) openTheme = null;
        }

        if (openTheme is not { Offset: var offset }) return imports;
        var line = css.AsSpan(0, offset).Count('\n') + 1;
        throw new UiKitException($"The @theme block on line {line} of {source} is never closed. Add the missing '}}'.");
    }

    // Comments and strings are matched only to be stepped over.
    [GeneratedRegex("""
        /\*[\s\S]*?(\*/|\z) | @import\s+(url\()?["'](?<import>[^"'\n]+)["'] | "[^"\n]*" | '[^'\n]*'
        | \bprefix\(\s*(?<prefix>[a-z]+)\s*\) | (?<theme>@theme\b) | @utility\s+(?<utility>[\w./%-]+)(?=\s*\{)
        | (?<![\w-])(?<token>--[\w\\.-]+)\s*: | [{}]
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Syntax();
}
