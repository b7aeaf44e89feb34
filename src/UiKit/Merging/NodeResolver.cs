using System.Text.Json.Nodes;

namespace UiKit.Merging;

/// <summary>Finds the file that an import names, by Node's rules. The build's tool shares this file.</summary>
/// <param name="conditions">Those of a package's <c>exports</c> that hold.</param>
/// <param name="fields">Those of its package.json that may name its main file.</param>
/// <param name="endings">What a name may leave off.</param>
internal sealed class NodeResolver(string[] conditions, string[] fields, string[] endings)
{
    public static NodeResolver Stylesheets { get; } = new(["style", "default"], ["style"], [".css"]);

    /// <summary>The full path of a relative file, or of one in a package; null if there is none.</summary>
    public string? Resolve(string id, string folder)
    {
        var relative = FileAt(Path.GetFullPath(id, folder));
        if (relative is not null || id.StartsWith('.')) return relative;
        return InPackages(id, folder);
    }

    public string? InPackages(string id, string folder)
    {
        var parts = id.Split('/');
        var nameLength = id.StartsWith('@') ? 2 : 1;
        for (var place = folder; place is not null; place = Path.GetDirectoryName(place))
        {
            var package = new DirectoryInfo(Path.Combine([place, "node_modules", .. parts.Take(nameLength)]));
            if (!package.Exists) continue;

            // pnpm links to a package, and keeps its dependencies beside the real one.
            var real = package.ResolveLinkTarget(returnFinalTarget: true) ?? package;
            return InPackage(real.FullName, string.Join('/', [".", .. parts.Skip(nameLength)]));
        }

        return null;
    }

    private string? FileAt(string path) => endings
        .Select(ending => path + ending)
        .Prepend(path)
        .Append(Path.Combine(path, "index" + endings[0]))
        .FirstOrDefault(File.Exists);

    private string? InPackage(string package, string subpath)
    {
        var manifestPath = Path.Combine(package, "package.json");
        var manifest = File.Exists(manifestPath) ? JsonNode.Parse(File.ReadAllText(manifestPath)) as JsonObject : null;
        var mains = fields.Where(_ => subpath == ".").Select(name => (manifest?[name] as JsonValue)?.ToString());
        var named = Exported(manifest?["exports"], subpath) ?? mains.FirstOrDefault(main => main is not null);
        return FileAt(Path.GetFullPath(named ?? subpath, package));
    }

    private string? Exported(JsonNode? exports, string subpath)
    {
        if (exports is not JsonObject map || !map.Any(entry => entry.Key.StartsWith('.')))
        {
            return subpath == "." ? TargetOf(exports) : null;
        }

        if (map.TryGetPropertyValue(subpath, out var exact)) return TargetOf(exact);

        // The pattern with the most before its star wins, and of those the longest.
        var matches =
            from entry in map
            let ends = entry.Key.Split('*')
            where ends.Length == 2 && subpath.Length >= entry.Key.Length
            where subpath.StartsWith(ends[0], StringComparison.Ordinal)
            where subpath.EndsWith(ends[1], StringComparison.Ordinal)
            orderby ends[0].Length descending, entry.Key.Length descending
            let starred = subpath[ends[0].Length..^ends[1].Length]
            select TargetOf(entry.Value)?.Replace("*", starred, StringComparison.Ordinal);
        return matches.FirstOrDefault();
    }

    private string? TargetOf(JsonNode? target) => target switch
    {
        JsonObject choices => FirstOf(choices.Where(each => conditions.Contains(each.Key)).Select(each => each.Value)),
        JsonArray fallbacks => FirstOf(fallbacks),
        _ => target?.ToString(),
    };

    private string? FirstOf(IEnumerable<JsonNode?> targets) =>
        targets.Select(TargetOf).OfType<string>().FirstOrDefault();
}
