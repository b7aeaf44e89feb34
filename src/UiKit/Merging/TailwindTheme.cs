using System.Reflection;
using UiKit.Merging;

namespace UiKit;

/// <summary>Describes an app's additions to Tailwind's theme, for <see cref="ClassMerger.For"/>.</summary>
public sealed class TailwindTheme
{
    private readonly List<string> _unreadImports = [];

    /// <summary>The names of the app's <c>@theme</c> variables, such as <c>--text-hero</c>.</summary>
    public ISet<string> Tokens { get; } = new HashSet<string>(StringComparer.Ordinal);

    /// <summary>
    /// The Tailwind prefix, such as <c>tw</c> in <c>@import "tailwindcss" prefix(tw)</c>.
    /// Classes without it are not merged.
    /// </summary>
    public string? Prefix { get; set; }

    /// <summary>Groups of the app's own classes.</summary>
    public IList<ClassGroup> Groups { get; } = [];

    /// <summary>
    /// The imports that <see cref="FromFile"/> could not find. <c>AddUiKit</c> logs a warning for each.
    /// </summary>
    public IReadOnlyList<string> UnreadImports => _unreadImports;

    /// <summary>
    /// The CSS properties that each of the app's utilities sets, as the conflict table names them; empty if they are
    /// not known. A final "+" says that it also sets something in some state, or on some other element.
    /// </summary>
    internal Dictionary<string, string> Utilities { get; } = [];

    /// <summary>Gets the theme that the build read from an app's stylesheet.</summary>
    /// <remarks>
    /// Components use this theme by default.
    /// Get it yourself to add <see cref="Groups"/>, or for a <see cref="ClassVariants"/> definition that is used
    /// without a component.
    /// </remarks>
    /// <param name="app">The app's own assembly.</param>
    public static TailwindTheme FromBuild(Assembly app)
    {
        ArgumentNullException.ThrowIfNull(app);
        return BuiltStyles.In(app)?.Theme() ?? throw new UiKitException(
            $"The build of {app.GetName().Name} compiled no stylesheet. "
            + "Pass the web app's assembly, and leave UiKitCompileStyles on.");
    }

    /// <summary>Reads the tokens and the prefix from the text of a Tailwind stylesheet.</summary>
    public static TailwindTheme FromCss(string css)
    {
        ArgumentNullException.ThrowIfNull(css);
        var theme = new TailwindTheme();
        ThemeCss.Read(css, theme, "the stylesheet");
        return theme;
    }

    /// <summary>
    /// Reads the tokens and the prefix from a Tailwind stylesheet, and from the files and the packages in
    /// <c>node_modules</c> that it imports.
    /// </summary>
    public static TailwindTheme FromFile(string path)
    {
        var fullPath = Path.GetFullPath(path);
        if (!File.Exists(fullPath))
        {
            throw new UiKitException(
                $"There is no Tailwind stylesheet at '{fullPath}'. "
                + "In a published app, copy it to the output with CopyToPublishDirectory.");
        }

        var theme = new TailwindTheme();
        var seen = new HashSet<string> { fullPath };
        var files = new Queue<string>([fullPath]);
        while (files.TryDequeue(out var file))
        {
            foreach (var import in ThemeCss.Read(File.ReadAllText(file), theme, $"'{file}'").Where(MayHoldTokens))
            {
                var found = NodeResolver.Stylesheets.Resolve(import, Path.GetDirectoryName(file)!);
                if (found is null) theme._unreadImports.Add(import);
                else if (seen.Add(found)) files.Enqueue(found);
            }
        }

        return theme;
    }

    /// <summary>The merger knows Tailwind's own and the kit's, and a URL is the browser's to fetch.</summary>
    private static bool MayHoldTokens(string import) =>
        import.Split('/')[0] is not ("tailwindcss" or "" or "http:" or "https:")
        && !import.EndsWith("uikit/uikit.css", StringComparison.Ordinal);
}
