using System.Text.Json.Nodes;

namespace UiKit.Merging;

/// <summary>
/// Finds the file that a stylesheet's <c>@import</c> names, as Tailwind does under Node.
/// The build's tool shares this file.
/// </summary>
internal static class CssImports
{
    /// <summary>
    /// The full path of a relative file, or of a stylesheet in a package under node_modules; null if there is none.
    /// </summary>
    public static string? Resolve(string id, string folder)
    {
        var relative = StylesheetAt(Path.GetFullPath(id, folder));
        if (relative is not null || id.StartsWith('.')) return relative;

        var parts = id.Split('/');
        var nameLength = id.StartsWith('@') ? 2 : 1;
        for (var place = folder; place is not null; place = Path.GetDirectoryName(place))
        {
            var package = Path.Combine([place, "node_modules", .. parts.Take(nameLength)]);
            if (Directory.Exists(package))
            {
                return InPackage(package, string.Join('/', [".", .. parts.Skip(nameLength)]));
            }
        }

        return null;
    }

    private static string? StylesheetAt(string path) =>
        Array.Find([path, path + ".css", Path.Combine(path, "index.css")], File.Exists);

    private static string? InPackage(string package, string subpath)
    {
        var manifestPath = Path.Combine(package, "package.json");
        var manifest = File.Exists(manifestPath) ? JsonNode.Parse(File.ReadAllText(manifestPath)) : null;
        var named = Exported(manifest?["exports"], subpath) ?? (subpath == "." ? manifest?["style"]?.ToString() : null);
        return StylesheetAt(Path.GetFullPath(named ?? subpath, package));
    }

    private static string? Exported(JsonNode? exports, string subpath)
    {
        if (exports is not JsonObject map || !map.Any(entry => entry.Key.StartsWith('.')))
        {
            return subpath == "." ? StyleOf(exports) : null;
        }

        if (StyleOf(map[subpath]) is { } exact) return exact;
        foreach (var (pattern, target) in map)
        {
            if (pattern.Split('*') is not [var start, var end] || subpath.Length < start.Length + end.Length) continue;
            var fits = subpath.StartsWith(start, StringComparison.Ordinal)
                && subpath.EndsWith(end, StringComparison.Ordinal);
            if (!fits)
            {
                continue;
            }

            return StyleOf(target)?.Replace("*", subpath[start.Length..^end.Length], StringComparison.Ordinal);
        }

        return null;
    }

    private static string? StyleOf(JsonNode? target) =>
        target is JsonObject conditions
            ? StyleOf(conditions["style"] ?? conditions["default"])
            : (target as JsonValue)?.ToString();
}
