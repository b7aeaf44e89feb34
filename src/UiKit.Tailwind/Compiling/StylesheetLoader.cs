using System.Globalization;
using System.Text.RegularExpressions;
using UiKit.Merging;

namespace UiKit.Tailwind;

/// <summary>
/// Answers Tailwind's <c>@import</c>s, and remembers the app's files so that an error can be placed in one.
/// </summary>
/// <param name="entry">The app's stylesheet, if it has one.</param>
/// <param name="webRoot">The app's wwwroot.</param>
internal sealed partial class StylesheetLoader(string? entry, string webRoot)
{
    /// <summary>Stands for the app's stylesheet, whose path could hold anything, in an <c>@import</c>.</summary>
    public const string EntryName = "uikit:app";

    private readonly Dictionary<string, string> _texts = [];

    public IEnumerable<string> Files => _texts.Keys;

    /// <summary>A null path if there is no such file.</summary>
    public (string? Path, string Css) Load(string id, string folder)
    {
        var path = Resolve(id, folder);
        if (path is null) return (null, "");
        if (path.StartsWith(Settings.KitFile(""), StringComparison.Ordinal)) return (path, File.ReadAllText(path));
        _texts[path] = TextFiles.ReadStylesheet(path);
        return (path, Url().Replace(_texts[path], url => Relocate(url, path)));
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
            return CssImports.Resolve(id, folder);
        }

        return CssImports.Resolve("./" + id, Settings.KitFile(""));
    }

    /// <summary>
    /// The output is served from /_uikit/{fingerprint}/. A relative URL means the file beside the stylesheet if that is
    /// in wwwroot, and otherwise what it would mean in wwwroot itself.
    /// </summary>
    private string Relocate(Match url, string stylesheet)
    {
        var relative = url.Groups["path"].Value;
        var file = Path.GetFullPath(relative, Path.GetDirectoryName(stylesheet)!);
        var fromRoot = Path.GetRelativePath(webRoot, file).Replace('\\', '/');
        if (fromRoot.StartsWith("../", StringComparison.Ordinal)) fromRoot = LeadingDots().Replace(relative, "");
        var start = url.Groups["path"].Index - url.Index;
        var end = start + relative.Length;
        return $"{url.Value[..start]}../../{fromRoot}{url.Value[end..]}";
    }

    [GeneratedRegex("""
        (?<![\w-]) url\(\s*
        ( " (?![/\#]|[a-zA-Z]+:) (?<path>[^"]+) "
        | ' (?![/\#]|[a-zA-Z]+:) (?<path>[^']+) '
        | (?![/\#]|[a-zA-Z]+:) (?<path>[^\s"'()]+)
        ) \s*\)
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Url();

    [GeneratedRegex(@"^(\.\.?/)+")]
    private static partial Regex LeadingDots();

    [GeneratedRegex(@"^(?<file>.+?):(?<line>\d+):\d+: (?<message>.*)", RegexOptions.Singleline)]
    private static partial Regex Placed();

    [GeneratedRegex("`([^`]+)`")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"(?<![""'*/])/\*(?![*.""'])[\s\S]*?\*/")]
    private static partial Regex Comment();
}
