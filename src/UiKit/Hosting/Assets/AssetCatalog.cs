using System.Collections.Concurrent;
using System.Text.Json;
using Microsoft.Extensions.Hosting;
using UiKit.Rendering;

namespace UiKit.Hosting;

/// <summary>
/// Everything served under <c>/_uikit/{fingerprint}/</c>: the kit's files, and every controller of the app.
/// </summary>
internal sealed class AssetCatalog(UiKitHostSource source)
{
    public const string Segment = "/_uikit/";
    public const string Stylesheet = "uikit.css";
    public const string Loader = "loader.js";

    private const string Controllers = "controllers/";
    private const string PackageFiles = "files/";

    /// <summary>Only those that the stylesheet links to, which bounds it.</summary>
    private readonly ConcurrentDictionary<string, Asset> _packageFiles = new();

    private Contents? _contents;

    /// <summary>One fingerprint covers every file, so that they can import each other by relative URL.</summary>
    public string Folder => Current.Folder;

    public bool IsDevelopment => source.Current.Environment?.IsDevelopment() == true;

    private Contents Current => _contents?.Host == source.Current ? _contents : _contents = Load(source.Current);

    public Asset? Find(string name)
    {
        if (name.StartsWith(PackageFiles, StringComparison.Ordinal)) return PackageFile(name[PackageFiles.Length..]);
        var contents = Current;
        if (IsDevelopment && contents.Sidecars.FirstOrDefault(entry => name == FileOf(entry.Key)).Value is { } edited)
        {
            return Compile(edited, contents.Sidecars);
        }

        return contents.Assets.GetValueOrDefault(name);
    }

    private static string FileOf(string identifier) => $"{Controllers}{identifier}.js";

    private static string Embedded(string name) =>
        Asset.Read(typeof(AssetCatalog).Assembly.GetManifestResourceStream("UiKit.Assets/" + name)!);

    private static SortedDictionary<string, Sidecar> FindSidecars(UiKitHost host)
    {
        var sidecars = new SortedDictionary<string, Sidecar>(StringComparer.Ordinal);
        var owners = host.ComponentClasses.Where(type => host.Sidecars.Find(type) is not null);
        foreach (var sameTag in owners.GroupBy(ComponentType.TagOf))
        {
            var app = host.Environment?.ApplicationName;
            var apps = sameTag.Where(type => type.Assembly.GetName().Name == app).ToList();
            var others = sameTag.Where(type => !Kit.Has(type)).ToList();
            var rivals = apps.Count > 0 ? apps : others.Count > 0 ? others : [.. sameTag];
            sidecars[sameTag.Key] = rivals is [var winner] ? host.Sidecars.Find(winner)! : throw new UiKitException(
                $"{string.Join(" and ", rivals.Select(type => type.FullName))} share the tag and Stimulus identifier "
                + $"'{sameTag.Key}'. "
                + "Give one another with [HtmlTargetElement(\"…\")].");
        }

        return sidecars;
    }

    private Asset? PackageFile(string name)
    {
        if (_packageFiles.TryGetValue(name, out var known)) return known;
        using var file = source.LatestStyles.OpenAsset(name);
        if (file is null) return null;
        var bytes = new byte[file.Length];
        file.ReadExactly(bytes);
        return _packageFiles[name] = new(bytes, isDraft: true);
    }

    /// <summary>In Development this runs again for each request.</summary>
    private Asset Compile(Sidecar sidecar, IReadOnlyDictionary<string, Sidecar> all) =>
        new(ModuleImports.Resolve(Asset.Read(sidecar.Open()), sidecar, all), isDraft: IsDevelopment);

    /// <summary>The serializer would take as long to start as the rest of the catalog takes to load.</summary>
    private string LoaderSettings(IEnumerable<string> identifiers)
    {
        var controllers = string.Join(',', identifiers.Select(name => $"\"{JsonEncodedText.Encode(name)}\""));
        return $"{{\"controllers\":[{controllers}],\"development\":{(IsDevelopment ? "true" : "false")}}}";
    }

    private Contents Load(UiKitHost host)
    {
        var sidecars = FindSidecars(host);
        var settings = LoaderSettings(sidecars.Keys);
        foreach (var module in host.Assemblies.SelectMany(host.Sidecars.ModulesIn))
        {
            // No Stimulus identifier has a dot.
            sidecars[$"{new Asset(module.Path).Hash}.module"] = module;
        }

        var assets = sidecars.ToDictionary(entry => FileOf(entry.Key), entry => Compile(entry.Value, sidecars));
        assets[Loader] = new(Embedded(Loader).Replace("UIKIT_SETTINGS", $"({settings})", StringComparison.Ordinal));
        assets[Stylesheet] = new(host.Styles.Css);
        foreach (var name in (string[])["stimulus.js", "check.js"]) assets[name] = new(Embedded(name));

        var fingerprint = new Asset(string.Concat(assets.Select(entry => entry.Key + entry.Value.Hash))).Hash;
        return new(host, $"{Segment}{fingerprint}/", assets, sidecars);
    }

    private sealed record Contents(
        UiKitHost Host, string Folder, Dictionary<string, Asset> Assets, SortedDictionary<string, Sidecar> Sidecars);
}
