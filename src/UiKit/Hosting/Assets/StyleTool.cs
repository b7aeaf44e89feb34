using System.Diagnostics;
using System.Text;
using UiKit.Merging;
using UiKit.Rendering;

namespace UiKit.Hosting;

/// <summary>
/// The build's tool, run again by the app that it built.
/// It is a process of its own, so the app holds no JavaScript engine.
/// </summary>
internal sealed class StyleTool(string folder, string dotnet, string program)
{
    /// <summary>Null unless the app runs from its project's folder, and its build ran the tool.</summary>
    public static StyleTool? Find(UiKitHost host)
    {
        if (host.Styles.Folder is not { } fromProject) return null;
        var folder = Path.Combine(host.Environment?.ContentRootPath ?? "", fromProject);
        var path = Path.Combine(folder, "settings.txt");
        if (!File.Exists(path)) return null;

        var settings = File.ReadLines(path)
            .Select(line => line.Split('=', 2))
            .ToLookup(words => words[0], words => words[^1]);
        var program = settings["tool"].FirstOrDefault();
        return File.Exists(program) ? new(folder, settings["dotnet"].First(), program) : null;
    }

    /// <summary>
    /// The styles are null if it failed. The output is then its error, and otherwise what it says of the classes.
    /// </summary>
    public async Task<(BuiltStyles? Styles, string Output)> RunAsync(IEnumerable<string> classes)
    {
        var start = new ProcessStartInfo(dotnet, [program, "live", "settings.txt"])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(false),
            StandardOutputEncoding = Encoding.UTF8,
        };

        // Under dotnet watch these would make the tool a second app to hot-reload.
        foreach (var name in (string[])["DOTNET_STARTUP_HOOKS", "DOTNET_MODIFIABLE_ASSEMBLIES"])
        {
            start.Environment.Remove(name);
        }

        using var process = Process.Start(start)!;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await using (var input = process.StandardInput) await input.WriteAsync(string.Join('\n', classes));
        await process.WaitForExitAsync();
        if (process.ExitCode != 0) return (null, (await output + await errors).Trim());

        var css = await File.ReadAllTextAsync(Path.Combine(folder, "live", "site.css"));
        var manifest = await File.ReadAllTextAsync(Path.Combine(folder, "live", "manifest.txt"));
        Stream OpenAsset(string name) => File.OpenRead(Path.Combine(folder, "live", "package-files", name));
        return (new BuiltStyles(() => css, manifest, OpenAsset), await output);
    }
}
