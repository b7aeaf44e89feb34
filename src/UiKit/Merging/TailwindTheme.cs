using UiKit.Merging;

namespace UiKit;

/// <summary>What an app has added to Tailwind, for <see cref="ClassMerger.For"/>.</summary>
public sealed class TailwindTheme
{
    /// <summary>The names of the app's <c>@theme</c> variables, such as <c>--text-hero</c>.</summary>
    public ISet<string> Tokens { get; } = new HashSet<string>(StringComparer.Ordinal);

    /// <summary>The <c>tw</c> of <c>@import "tailwindcss" prefix(tw)</c>. Classes without it are then left alone.</summary>
    public string? Prefix { get; set; }

    /// <summary>Groups of the app's own classes.</summary>
    public IList<ClassGroup> Groups { get; } = [];

    /// <summary>Reads the tokens and the prefix from the text of a Tailwind stylesheet.</summary>
    public static TailwindTheme FromCss(string css)
    {
        ArgumentNullException.ThrowIfNull(css);
        var theme = new TailwindTheme();
        ThemeCss.Read(css, theme, "the stylesheet");
        return theme;
    }

    /// <summary>Reads the tokens and the prefix from a Tailwind stylesheet, and from the files it imports by relative path.</summary>
    public static TailwindTheme FromFile(string path)
    {
        var fullPath = Path.GetFullPath(path);
        if (!File.Exists(fullPath))
        {
            throw new UiKitException($"There is no Tailwind stylesheet at '{fullPath}'. In a published app, copy it to the output with CopyToPublishDirectory.");
        }

        var theme = new TailwindTheme();
        var seen = new HashSet<string> { fullPath };
        var files = new Queue<string>([fullPath]);
        while (files.TryDequeue(out var file))
        {
            // Imports of packages and of build output are absent from a published app, and hold no tokens of the app's.
            var imports = ThemeCss.Read(File.ReadAllText(file), theme, $"'{file}'")
                .Select(import => Path.GetFullPath(import, Path.GetDirectoryName(file)!))
                .Select(import => File.Exists(import) ? import : import + ".css");
            foreach (var import in imports.Where(File.Exists).Where(seen.Add)) files.Enqueue(import);
        }

        return theme;
    }
}
