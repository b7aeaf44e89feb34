using System.Text.RegularExpressions;
using UiKit.Rendering;

namespace UiKit.Hosting;

/// <summary>
/// Points a sidecar's imports at URLs. An import map would do it in the browser, but must be inline, which a policy of
/// <c>default-src 'self'</c> forbids, and some browsers allow only one. Other bare names are left to the app's own map.
/// </summary>
internal static partial class ModuleImports
{
    private const string ControllerPrefix = "uikit/";

    public static string Resolve(string source, Sidecar sidecar, IReadOnlyDictionary<string, Sidecar> all) =>
        Specifier().Replace(source, match => UrlOf(match.Value, sidecar, all));

    private static string UrlOf(string specifier, Sidecar from, IReadOnlyDictionary<string, Sidecar> all)
    {
        if (specifier == "@hotwired/stimulus") return "../stimulus.js";
        if (specifier.StartsWith(ControllerPrefix, StringComparison.Ordinal))
        {
            return $"./{specifier[ControllerPrefix.Length..]}.js";
        }

        // A relative import means what it would if the sidecar were served from its own folder.
        var path = new Uri(new Uri("http://localhost" + from.Path), specifier).PathAndQuery;
        return all.FirstOrDefault(entry => entry.Value.Path == path).Key is { } identifier
            ? $"./{identifier}.js"
            : "../../.." + path;
    }

    [GeneratedRegex("""
        (?<= (?<![\w.$]) (from\s* | import\s*(\(\s*)? | import\.meta\.resolve\(\s*) ["'] )
        (@hotwired/stimulus | uikit/[\w-]+ | \.\.?/[^"'\s]+)
        (?=["'])
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Specifier();
}
