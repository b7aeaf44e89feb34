using Jint;
using Jint.Runtime.Modules;
using UiKit.Merging;

namespace UiKit.Tailwind;

/// <summary>Finds and reads the files of a plugin or a config. modules.js is the other half.</summary>
internal sealed class ScriptLoader : IModuleLoader
{
    private static readonly string[] Endings = [".js", ".cjs", ".mjs", ".json"];

    // With no "node", a package gives the build of itself that needs none of Node's own modules.
    private static readonly NodeResolver Imports = new(["import", "default"], ["browser", "main"], Endings);
    private static readonly NodeResolver Requires = new(["require", "default"], ["browser", "main"], Endings);

    private readonly HashSet<string> _files = [];

    public IEnumerable<string> Files => _files;

    /// <summary>Null if there is no such file.</summary>
    public static string? Find(string id, string folder, bool isImport)
    {
        var resolver = isImport ? Imports : Requires;
        var isPath = id.StartsWith('.') || Path.IsPathRooted(id);
        return isPath ? resolver.Resolve(id, folder) : resolver.InPackages(id, folder);
    }

    public string Read(string path)
    {
        _files.Add(path);
        return TextFiles.ReadExactly(path);
    }

    public ResolvedSpecifier Resolve(string? referencingModuleLocation, ModuleRequest moduleRequest)
    {
        var id = moduleRequest.Specifier;
        var folder = Path.GetDirectoryName(referencingModuleLocation);
        var isKits = id.StartsWith("tailwindcss/", StringComparison.Ordinal);
        var path = isKits || string.IsNullOrEmpty(folder) ? null : Find(id, folder, isImport: true);
        return new(moduleRequest, path ?? id, null, SpecifierType.Bare);
    }

    public Module LoadModule(Engine engine, ResolvedSpecifier resolved)
    {
        var source = engine.GetValue("UiKitTailwind").AsObject().Get("sourceOf").Call(resolved.Key);
        return ModuleFactory.BuildSourceTextModule(engine, resolved, source.AsString());
    }
}
