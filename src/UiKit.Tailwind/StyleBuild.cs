using System.Runtime.CompilerServices;

namespace UiKit.Tailwind;

/// <summary>
/// Brings a project's stylesheet up to date.
/// Starting Tailwind takes seconds, so state.txt keeps what it said last time, and it is started only if a stylesheet
/// changed or the classes did.
/// </summary>
internal sealed class StyleBuild
{
    private const string CssFile = "site.css";
    private const string ManifestFile = "manifest.txt";
    private const string StateFile = "state.txt";
    private const string AssetFolder = "package-files";

    private readonly Settings _settings;
    private readonly List<string> _files;
    private readonly AppStylesheets _app;

    /// <summary>The classes that a running app has met, from standard input.</summary>
    private readonly string[] _met;

    private HashSet<string> _words = [];
    private bool _mentionsBootstrap;

    private StyleBuild(Settings settings)
    {
        _settings = settings;
        _files = settings.ProjectFolder is null ? [] : ProjectFiles.Of(settings.ProjectFolder, settings);
        _app = new AppStylesheets(settings, _files);
        _met = settings.IsLive ? ReadStandardInput() : [];
    }

    public static void Run(Settings settings)
    {
        Directory.CreateDirectory(settings.OutputFolder);
        using var turn = TakeTurn(Path.Combine(settings.BuildFolder, "lock"));
        var build = new StyleBuild(settings);
        if (settings.IsLive) build.StartFromTheBuild();
        if (!build.IsCurrent()) build.CompileWithinLimits();
        if (settings.IsLive) build.Explain();
    }

    /// <summary>A build and a running app may both ask at once.</summary>
    private static FileStream TakeTurn(string path)
    {
        for (var attempt = 0; ; attempt++)
        {
            try
            {
                return File.Open(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException) when (attempt < 1200)
            {
                Thread.Sleep(100);
            }
        }
    }

    private static string[] ReadStandardInput()
    {
        using var input = new StreamReader(Console.OpenStandardInput());
        return input.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
    }

    private static string StampOf(string path) =>
        new FileInfo(path) is { Exists: true } file
            ? $"{file.LastWriteTimeUtc.Ticks}-{file.Length} {path}"
            : $"gone {path}";

    private string PathOf(string name) => Path.Combine(_settings.OutputFolder, name);

    private void StartFromTheBuild()
    {
        var built = Path.Combine(_settings.BuildFolder, StateFile);
        if (File.GetLastWriteTimeUtc(built) <= File.GetLastWriteTimeUtc(PathOf(StateFile))) return;
        foreach (var name in (string[])[CssFile, ManifestFile, StateFile])
        {
            File.Copy(Path.Combine(_settings.BuildFolder, name), PathOf(name), overwrite: true);
        }

        var assets = new Record(File.ReadAllLines(PathOf(ManifestFile)))["asset"];
        WriteAssets(assets.ToDictionary(name => name, name => Path.Combine(_settings.BuildFolder, AssetFolder, name)));
    }

    private bool IsCurrent()
    {
        var state = new Record(TextFiles.LinesOrNone(PathOf(StateFile)));
        if (state["entry"] is not [var entry] || entry != (_app.Entry ?? "none")) return false;
        if (state["tool"] is not [var tool] || tool != Settings.ToolFolder) return false;
        if (!File.Exists(PathOf(CssFile)) || !File.Exists(PathOf(ManifestFile))) return false;
        foreach (var stamp in state["file"])
        {
            if (stamp != StampOf(stamp[(stamp.IndexOf(' ', StringComparison.Ordinal) + 1)..])) return false;
        }

        var candidates = Candidates(new Vocabulary(state));
        candidates.ExceptWith(state["invalid"]);
        return candidates.SetEquals(state["valid"]) && _mentionsBootstrap == (state["bootstrap"].Count > 0);
    }

    private HashSet<string> Candidates(Vocabulary vocabulary)
    {
        (_words, _mentionsBootstrap) = new SourceWords(_settings, _files, _app.Entry).Read(vocabulary);
        _mentionsBootstrap &= _app.Entry is not null;
        var candidates = new HashSet<string>(_words, StringComparer.Ordinal);
        candidates.UnionWith(_met);
        candidates.RemoveWhere(word => !vocabulary.MayBeClass(word));

        // These are always compiled, so using one is nothing new.
        candidates.ExceptWith(Stylesheet.KitClasses);
        if (_app.Entry is not null) return candidates;
        candidates.ExceptWith(Stylesheet.PromisedClasses);

        // Tailwind is a guest on this page, and a name that the app's own CSS has is taken.
        candidates.ExceptWith(_app.OwnClasses);
        return candidates;
    }

    /// <summary>A plugin can loop for ever, and nothing but the end of the process is sure to stop it.</summary>
    private void CompileWithinLimits()
    {
        StyleException Refusal(string reason) => new(_app.Entry ?? _settings.ProjectFile ?? "UiKit", 1, reason);
        const string Advice = "Look for a plugin, or an @source inline(), that has no end.";
        void Stop(object? _)
        {
            Console.WriteLine(Refusal($"Tailwind has run for {Limits.Minutes} minutes. {Advice}").ToBuildMessage());
            Environment.Exit(1);
        }

        using var deadline = new Timer(Stop, null, TimeSpan.FromMinutes(Limits.Minutes), Timeout.InfiniteTimeSpan);
        try
        {
            Compile();
        }
        catch (OutOfMemoryException)
        {
            throw Refusal($"Tailwind has used 2 GB of memory. {Advice}");
        }
    }

    // Kept apart, so that a build with nothing to do never loads the JavaScript engine.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Compile()
    {
        using var stylesheet = new Stylesheet(_app.Entry, _settings);
        var candidates = Candidates(stylesheet.Vocabulary);
        var (css, manifest) = stylesheet.Build(candidates, _mentionsBootstrap);
        manifest["asset"].AddRange(stylesheet.Assets.Keys);
        if (_settings.ProjectFolder is { } project)
        {
            manifest["folder"].Add(Path.GetRelativePath(project, _settings.BuildFolder));
        }

        WarnIfServedRaw();
        WriteAssets(stylesheet.Assets);

        var state = stylesheet.Vocabulary.Record;
        var valid = manifest["class"].ToHashSet();
        foreach (var candidate in candidates) state[valid.Contains(candidate) ? "valid" : "invalid"].Add(candidate);
        state["entry"].Add(_app.Entry ?? "none");
        state["tool"].Add(Settings.ToolFolder);
        string[] ownFiles = [typeof(StyleBuild).Assembly.Location, Settings.KitFile("theme.css")];
        state["file"].AddRange(stylesheet.Files.Concat(ownFiles).Select(StampOf));
        if (_mentionsBootstrap) state["bootstrap"].Add("mentioned");

        TextFiles.WriteIfChanged(PathOf("unprocessed.css"), stylesheet.Unprocessed);
        TextFiles.WriteIfChanged(PathOf(CssFile), css);
        TextFiles.WriteIfChanged(PathOf(ManifestFile), manifest.ToString());
        TextFiles.WriteIfChanged(PathOf(StateFile), state.ToString());
    }

    /// <summary>Each is named for its content, so one that is there is current.</summary>
    private void WriteAssets(IReadOnlyDictionary<string, string> sources)
    {
        var folder = Directory.CreateDirectory(PathOf(AssetFolder));
        foreach (var old in folder.GetFiles().Where(file => !sources.ContainsKey(file.Name))) old.Delete();
        foreach (var (name, source) in sources)
        {
            var copy = Path.Combine(folder.FullName, name);
            if (!File.Exists(copy)) File.Copy(source, copy);
        }
    }

    private void WarnIfServedRaw()
    {
        if (_app.Entry is null) return;
        if (!_app.Entry.StartsWith(ProjectFiles.WebRootOf(_settings.ProjectFolder!), StringComparison.Ordinal)) return;
        _settings.Note(
            $"{_app.Entry}(1): warning UIKIT002: "
            + "<ui-assets /> serves this file compiled, but wwwroot also serves it as it is. "
            + "Move it to a folder such as Styles, and remove any <link> to it.");
    }

    /// <summary>Tells a running app which of the classes that it met a build would lack, and why.</summary>
    private void Explain()
    {
        var valid = new HashSet<string>(new Record(File.ReadAllLines(PathOf(ManifestFile)))["class"]);
        var bootstrap = new Record(File.ReadAllLines(Settings.KitFile("bootstrap.txt")))["class"]
            .Select(line => line.Split(' ')[0]);
        var explanation = new Record([]);
        foreach (var name in _met.Except(_app.OwnClasses).Except(bootstrap))
        {
            if (!valid.Contains(name)) explanation["no-rule"].Add(name);
            else if (!_words.Contains(name)) explanation["no-source"].Add(name);
        }

        Console.Write(explanation);
    }
}
