using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Diagnostics;

// The compiler is given no scripts, and keeps .editorconfig's severities from generated code.
// The disk is read only when a warning is about to be given, to learn whether it is wanted.
#pragma warning disable RS1035

namespace UiKit.Analyzers;

/// <summary>The project's files that are not C#.</summary>
internal sealed class ProjectFiles(AnalyzerOptions options)
{
    private const string AllRules = $"dotnet_analyzer_diagnostic.category-{Rules.Category}.severity";
    private const long LargestScript = 8_000_000;

    private static readonly string[] ScriptExtensions = [".js", ".mjs", ".jsx", ".ts", ".tsx", ".html", ".cshtml"];

    /// <summary>As in <c>customElements.define("ui-cart", …)</c>, Lit's decorator and Stencil's.</summary>
    private static readonly Regex Definition = new(
        """
        (?: define\w*\s*\( | [cC]ustomElement\s*\( | \b(?:tag|tagName|is)\s*[:=] )
        \s* ["'`] ([a-z][\w.]*-[\w.-]+) ["'`]
        """,
        RegexOptions.IgnorePatternWhitespace);

    private readonly Lazy<ILookup<string, AdditionalText>> _views =
        new(() => options.AdditionalFiles.ToLookup(file => Normal(file.Path)));
    private readonly Lazy<HashSet<string>> _customElements = new(() => CustomElementsIn(options));
    private readonly ConcurrentDictionary<string, AnalyzerConfigSet> _configs = new();

    public AdditionalText? View(string path) => _views.Value[Normal(path)].FirstOrDefault();

    /// <summary>Whether a script of the project defines a custom element of this name.</summary>
    public bool Defines(string tag) => _customElements.Value.Contains(tag);

    /// <summary>What .editorconfig says of a rule for a view, or else for a C# file beside it.</summary>
    public ReportDiagnostic SeverityOf(string rule, string view)
    {
        if (!Path.IsPathRooted(view)) return ReportDiagnostic.Default;
        var configs = _configs.GetOrAdd(Path.GetDirectoryName(view), ConfigsOver);
        foreach (var settings in new[] { view, view + ".cs" }.Select(configs.GetOptionsForSourcePath))
        {
            if (settings.TreeOptions.TryGetValue(rule, out var severity)) return severity;
            settings.AnalyzerOptions.TryGetValue(AllRules, out var all);
            if (all == "none") return ReportDiagnostic.Suppress;
        }

        return ReportDiagnostic.Default;
    }

    private static string Normal(string path) => path.Replace('\\', '/');

    private static AnalyzerConfigSet ConfigsOver(string folder)
    {
        var configs = new List<AnalyzerConfig>();
        for (var each = folder; !string.IsNullOrEmpty(each); each = Path.GetDirectoryName(each))
        {
            var path = Path.Combine(each, ".editorconfig");
            if (Try(() => File.ReadAllText(path)) is { } text) configs.Add(AnalyzerConfig.Parse(text, path));
        }

        return AnalyzerConfigSet.Create(configs);
    }

    private static HashSet<string> CustomElementsIn(AnalyzerOptions options)
    {
        var settings = options.AnalyzerConfigOptionsProvider.GlobalOptions;
        if (!settings.TryGetValue("build_property.ProjectDir", out var folder) || folder.Length == 0) return [];
        return
        [
            .. from script in ScriptsIn(new DirectoryInfo(folder))
               from Match match in Definition.Matches(Try(() => File.ReadAllText(script.FullName)) ?? "")
               select match.Groups[1].Value,
        ];
    }

    private static IEnumerable<FileInfo> ScriptsIn(DirectoryInfo folder)
    {
        var own = (Try(folder.GetFiles) ?? [])
            .Where(file => ScriptExtensions.Contains(file.Extension) && file.Length <= LargestScript);
        var inner = (Try(folder.GetDirectories) ?? [])
            .Where(each => each.Name is not ("bin" or "obj" or "node_modules" or ['.', ..]))
            .Where(each => !each.Attributes.HasFlag(FileAttributes.ReparsePoint));
        return own.Concat(inner.SelectMany(ScriptsIn));
    }

    private static T? Try<T>(Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
