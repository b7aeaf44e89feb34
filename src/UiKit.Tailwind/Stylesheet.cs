namespace UiKit.Tailwind;

/// <summary>Compiles an app's one stylesheet, and the manifest that tells UiKit what is in it.</summary>
internal sealed class Stylesheet : IDisposable
{
    /// <summary>Values are inlined, so that a page's own --spacing or --radius-md cannot reach components.</summary>
    private const string ForComponents = """
        @import "tailwindcss/theme.css" theme(inline);
        @import "./dark.css";
        @import "./grape-inline.css";
        @import "./theme.css";
        @import "./reset.css";
        @tailwind utilities;
        """;

    /// <summary>
    /// The app's own dark variant comes after the kit's, and so wins.
    /// Its --color-*: initial comes before the kit's tokens.
    /// </summary>
    private const string ForThePage = $$"""
        @import "./dark.css";
        @import "{{StylesheetLoader.EntryName}}";
        @import "./grape.css";
        @import "./theme.css";
        @import "./reset.css" layer(base);
        @import "./controls.css" layer(base);
        """;

    private readonly CssUrls _urls;
    private readonly Compiler _compiler;
    private readonly bool _isForThePage;

    public Stylesheet(string? entry, Settings settings)
    {
        _isForThePage = entry is not null;
        _urls = new(ProjectFiles.WebRootOf(settings.ProjectFolder ?? settings.BuildFolder));
        _compiler = new Compiler(new StylesheetLoader(entry, _urls));
        Vocabulary = _compiler.Start(_isForThePage ? ForThePage : ForComponents);
    }

    /// <summary>The classes that the kit's components use.</summary>
    public static string[] KitClasses { get; } = File.ReadAllLines(Settings.KitFile("kit-classes.txt"));

    /// <summary>Those that 0.1 promised would always be there, so that an app may build them from pieces.</summary>
    public static string[] PromisedClasses { get; } = File.ReadAllLines(Settings.KitFile("promised-classes.txt"));

    public Vocabulary Vocabulary { get; }

    /// <summary>The app's files that went into it.</summary>
    public IEnumerable<string> Files => _compiler.Files.Concat(Assets.Values);

    /// <summary>The fonts and images from packages that it links to, by the names that they are served under.</summary>
    public IReadOnlyDictionary<string, string> Assets => _urls.Files;

    /// <summary>Exactly what Tailwind wrote, before any of UiKit's own work.</summary>
    public string Unprocessed { get; private set; } = "";

    public (string Css, Record Manifest) Build(HashSet<string> candidates, bool mentionsBootstrap)
    {
        var manifest = new Record([]);
        if (!_isForThePage) return (CssNode.Print(Confined(candidates, manifest)), manifest);

        var (sheet, valid) = Compile([.. KitClasses, .. candidates]);
        manifest = new Record(_compiler.Describe(valid.Except(KitClasses).Order(StringComparer.Ordinal)));
        manifest["class"].AddRange(valid.Order(StringComparer.Ordinal));
        if (Vocabulary.HasPrefix)
        {
            // A prefixed Tailwind cannot make the kit's classes,
            // so they are compiled as they are for an app with no stylesheet.
            _compiler.Start(ForComponents);
            sheet.AddRange(Confined([], manifest));
        }
        else if (mentionsBootstrap)
        {
            // Bootstrap's rules are in no layer, so they beat all of Tailwind's.
            // Components get a copy that is in none either.
            var confinement = new Confinement(valid, [.. KitClasses, .. PromisedClasses]);
            var layered = sheet.Where(node => node.Text == "@layer utilities")
                .SelectMany(layer => layer.Children ?? [])
                .ToList();
            var reset = CssParser.Parse(File.ReadAllText(Settings.KitFile("reset.css")));
            sheet = [.. confinement.Yield(sheet), .. reset, .. confinement.Confine(layered, keepOthers: false)];
        }

        return (CssNode.Print(sheet), manifest);
    }

    public void Dispose() => _compiler.Dispose();

    private List<CssNode> Confined(HashSet<string> candidates, Record manifest)
    {
        HashSet<string> kit = [.. KitClasses, .. PromisedClasses];
        var (sheet, valid) = Compile([.. kit, .. candidates]);
        manifest["class"].AddRange(valid.Order(StringComparer.Ordinal));
        return new Confinement(valid, kit).Confine(sheet, keepOthers: true);
    }

    private (List<CssNode> Sheet, HashSet<string> Valid) Compile(HashSet<string> candidates)
    {
        Unprocessed = _compiler.Build(candidates);
        return (Lowering.Lower(CssParser.Parse(CssUrls.Served(Unprocessed))), [.. _compiler.Valid()]);
    }
}
