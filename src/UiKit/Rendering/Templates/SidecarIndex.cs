using System.Collections.Concurrent;
using System.Reflection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Hosting;

namespace UiKit.Rendering;

/// <summary>A controller's source file.</summary>
/// <param name="Path">From the web root, as in <c>/Components/Rating/Rating.cshtml.js</c>.</param>
/// <param name="Open">Reads it as it is now.</param>
internal sealed record Sidecar(string Path, Func<Stream> Open);

/// <summary>
/// Finds a class's own <c>Name.cshtml.js</c>.
/// UiKit.targets embeds each in its assembly, so it is there in any host, tests included; the static web asset that the
/// Razor SDK makes of it serves projects without those targets, and shows edits in Development.
/// </summary>
internal sealed class SidecarIndex(TemplateIndex templates, IWebHostEnvironment? environment)
{
    private const string ResourcePrefix = "UiKit.Source";

    private readonly ConcurrentDictionary<Type, Sidecar?> _found = new();
    private readonly ConcurrentDictionary<Assembly, Dictionary<string, string>> _embedded = new();

    public Sidecar? Find(Type type) => _found.GetOrAdd(type, Locate);

    /// <summary>The files named <c>*.module.js</c>, which sidecars may import.</summary>
    public IEnumerable<Sidecar> ModulesIn(Assembly assembly) =>
        from path in Embedded(assembly).Keys
        where path.EndsWith(".module.js", StringComparison.Ordinal)
        select Find(assembly, path);

    /// <summary>Any project file that UiKit.targets embeds, by its path from the project's root.</summary>
    public Sidecar? Find(Assembly assembly, string path)
    {
        var isApp = assembly.GetName().Name == environment?.ApplicationName;
        var webPath = isApp ? path : $"/_content/{assembly.GetName().Name}{path}";
        var isEmbedded = Embedded(assembly).TryGetValue(path, out var resource);
        if (environment is not null && (!isEmbedded || environment.IsDevelopment()))
        {
            var sources = isApp ? environment.ContentRootFileProvider : null;
            (IFileProvider? Files, string Path)[] places =
                [(environment.WebRootFileProvider, webPath), (sources, path)];
            foreach (var place in places)
            {
                if (place.Files?.GetFileInfo(place.Path).Exists == true)
                {
                    return new(webPath, () => place.Files.GetFileInfo(place.Path).CreateReadStream());
                }
            }
        }

        return isEmbedded ? new(webPath, () => assembly.GetManifestResourceStream(resource!)!) : null;
    }

    private Sidecar? Locate(Type type)
    {
        var own = templates.Overrides(type)
            .Concat(templates.Own(type))
            .Where(template => template.NameParts.Length == 1)
            .ToList();
        var found = own.Select(template => Find(template.Page.Assembly, template.Path + ".js"))
            .FirstOrDefault(sidecar => sidecar is not null);
        if (found is not null || templates.Own(type).Any(own.Contains)) return found;

        // Markup in code: a file of the class's name that is beside no other class's template.
        var name = ComponentType.FileNameOf(type);
        var path = Embedded(type.Assembly).Keys
            .Where(path => path.EndsWith($"/{name}.cshtml.js", StringComparison.Ordinal))
            .Except(templates.Named(type.Assembly, name).Select(template => template.Path + ".js"))
            .MaxBy(path => path.Split('/').Intersect(type.FullName!.Split('.')).Count());
        return path is null ? null : Find(type.Assembly, path);
    }

    private Dictionary<string, string> Embedded(Assembly assembly) => _embedded.GetOrAdd(assembly, ResourcesByPath);

    private static Dictionary<string, string> ResourcesByPath(Assembly assembly) => assembly.IsDynamic
        ? []
        : assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(ResourcePrefix, StringComparison.Ordinal))
            .ToDictionary(name => name[ResourcePrefix.Length..].Replace('\\', '/'));
}
