using System.Reflection;

namespace UiKit.Merging;

/// <summary>
/// A stylesheet from the build's tool, with its manifest: lines of <c>name value</c> that say what is in it.
/// </summary>
internal sealed class BuiltStyles(Func<string> readCss, string manifest, Func<string, Stream> openAsset)
{
    private readonly ILookup<string, string> _manifest = Lines(manifest);

    public string Css => readCss();

    /// <summary>Where the tool wrote it, from the project's folder.</summary>
    public string? Folder => _manifest["folder"].FirstOrDefault();

    /// <summary>The classes that have rules.</summary>
    public HashSet<string> Classes => field ??= [.. _manifest["class"]];

    public bool HasTheme => ThemeLines.Any();

    private IEnumerable<string> ThemeLines =>
        _manifest["prefix"].Concat(_manifest["token"]).Concat(_manifest["utility"]);

    public static BuiltStyles? In(Assembly assembly)
    {
        Stream Open(string name) => assembly.GetManifestResourceStream("UiKit.Styles/" + name)!;
        string Read(string name)
        {
            using var reader = new StreamReader(Open(name));
            return reader.ReadToEnd();
        }

        var isEmbedded = !assembly.IsDynamic
            && assembly.GetManifestResourceInfo("UiKit.Styles/manifest.txt") is not null;
        return isEmbedded ? new(() => Read("site.css"), Read("manifest.txt"), Open) : null;
    }

    public static ILookup<string, string> Lines(string text) => text
        .Split('\n', StringSplitOptions.TrimEntries)
        .Select(line => line.Split(' ', 2))
        .Where(words => words.Length == 2)
        .ToLookup(words => words[0], words => words[1]);

    /// <summary>A font or an image that it took from a package; null if it has none of that name.</summary>
    public Stream? OpenAsset(string name) => _manifest["asset"].Contains(name) ? openAsset(name) : null;

    public bool HasSameThemeAs(BuiltStyles other) => ThemeLines.SequenceEqual(other.ThemeLines);

    public TailwindTheme Theme()
    {
        var theme = new TailwindTheme { Prefix = _manifest["prefix"].FirstOrDefault() };
        theme.Tokens.UnionWith(_manifest["token"]);
        foreach (var words in _manifest["utility"].Select(line => line.Split(' ', 2)))
        {
            theme.Utilities[words[0]] = words.ElementAtOrDefault(1) ?? "";
        }

        return theme;
    }
}
