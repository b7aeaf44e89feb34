using System.Globalization;
using System.Text.RegularExpressions;
using UiKit.Merging;

namespace UiKit.Tailwind;

/// <summary>
/// Resolves Tailwind's <c>@import</c>s, and remembers the app's files so that an error can be placed in one.
/// </summary>
/// <param name="entry">The app's stylesheet, if it has one.</param>
/// <param name="urls">What moves their relative URLs.</param>
internal sealed partial class StylesheetLoader(string? entry, CssUrls urls)
{
    /// <summary>Stands for the app's stylesheet, whose path could hold anything, in an <c>@import</c>.</summary>
    public const string EntryName = "uikit:app";

    private readonly Dictionary<string, string> _texts = [];
    private int _imports;

    public IEnumerable<string> Files => _texts.Keys;

    /// <summary>A null path if there is no such file.</summary>
    public (string? Path, string Css) Load(string id, string folder)
    {
        var path = Resolve(id, folder);
        if (path is null) return (null, "");
        if (path.StartsWith(Settings.KitFile(""), StringComparison.Ordinal)) return (path, File.ReadAllText(path));
        if (++_imports > Limits.Imports)
        {
            throw new StyleException(
                path, 1, $"There are over {Limits.Imports:N0} imports. Check that this file does not import itself.");
        }

        NestingCheck.Run(path, _texts[path] = TextFiles.ReadExactly(path));
        return (path, urls.FromWebRoot(_texts[path], path));
    }

    /// <summary>
    /// Tailwind places only syntax errors. Its others quote the text at fault, which is then looked for.
    /// </summary>
    public StyleException Locate(string message)
    {
        if (Placed().Match(message) is { Success: true } placed && _texts.ContainsKey(placed.Groups["file"].Value))
        {
            var line = int.Parse(placed.Groups["line"].ValueSpan, CultureInfo.InvariantCulture);
            return new(placed.Groups["file"].Value, line, placed.Groups["message"].Value);
        }

        foreach (var quoted in Quoted().Matches(message).Select(match => match.Groups[1].Value))
        {
            foreach (var (path, css) in _texts)
            {
                var code = Comment().Replace(css, comment => new string('\n', comment.ValueSpan.Count('\n')));
                var found = Regex.Match(code, $@"(?<![\w-]){Regex.Escape(quoted)}(?![\w-])");
                if (found.Success) return new(path, code.AsSpan(0, found.Index).Count('\n') + 1, message);
            }
        }

        return new(entry ?? Settings.KitFile("theme.css"), 1, message);
    }

    private string? Resolve(string id, string folder)
    {
        if (id == EntryName) return entry;
        if (id != "tailwindcss" && !id.StartsWith("tailwindcss/", StringComparison.Ordinal))
        {
            return NodeResolver.Stylesheets.Resolve(id, folder);
        }

        return NodeResolver.Stylesheets.Resolve("./" + id, Settings.KitFile(""));
    }

    [GeneratedRegex(@"^(?<file>.+?):(?<line>\d+):\d+: (?<message>.*)", RegexOptions.Singleline)]
    private static partial Regex Placed();

    [GeneratedRegex("`([^`]+)`")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"(?<![""'*/])/\*(?![*.""'])[\s\S]*?\*/")]
    private static partial Regex Comment();
}
