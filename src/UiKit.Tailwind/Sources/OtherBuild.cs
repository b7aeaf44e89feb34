using System.Text.Json;
using System.Text.Json.Nodes;
using System.Xml;
using System.Xml.Linq;

namespace UiKit.Tailwind;

/// <summary>A sign that an app builds Tailwind some other way.</summary>
/// <param name="File">Where the sign is.</param>
/// <param name="IsCertain">False for a package.json that has Tailwind, but nothing that runs it.</param>
internal sealed record OtherBuild(string File, bool IsCertain)
{
    private static readonly string[] Builders =
        ["@tailwindcss/cli", "@tailwindcss/postcss", "@tailwindcss/vite", "@tailwindcss/webpack", "@tailwindcss/node"];

    public static OtherBuild? Find(Settings settings)
    {
        var project = settings.ProjectFile!;
        if (Mentioning(project) is { } xml && RunsTailwind(xml)) return new(project, IsCertain: true);
        var package = Path.Combine(settings.ProjectFolder!, "package.json");
        return Mentioning(package) is { } json ? InPackage(package, json) : null;
    }

    /// <summary>Most files do not, and then no parser has to be loaded.</summary>
    private static string? Mentioning(string path) =>
        TextFiles.TryRead(path, out var text) && Mentions(text) ? text : null;

    private static bool Mentions(string? text) => text?
        .Replace("UiKitTailwind", "", StringComparison.Ordinal)
        .Contains("tailwind", StringComparison.OrdinalIgnoreCase) == true;

    private static bool RunsTailwind(string project)
    {
        try
        {
            return XDocument.Parse(project).Descendants().Any(element => element.Name.LocalName switch
            {
                "Exec" => Mentions(element.Attribute("Command")?.Value),
                "Import" => Mentions(element.Attribute("Project")?.Value),

                // A package that only merges classes builds nothing.
                "PackageReference" => element.Attribute("Include")?.Value is { } name
                    && Mentions(name) && !name.Contains("Merge", StringComparison.OrdinalIgnoreCase),
                _ => false,
            });
        }
        catch (XmlException)
        {
            return false;
        }
    }

    private static OtherBuild? InPackage(string path, string json)
    {
        try
        {
            var package = JsonNode.Parse(json) as JsonObject;
            JsonObject Section(string name) => package?[name] as JsonObject ?? [];
            bool Has(string name) =>
                Section("dependencies").ContainsKey(name) || Section("devDependencies").ContainsKey(name);
            var words = Section("scripts").SelectMany(script => $"{script.Value}".Split(' ', '"', '\'', '&', ';'));
            var isRun = Array.Exists(Builders, Has) || words.Any(IsCommand);
            return isRun || Has("tailwindcss") ? new(path, isRun) : null;
        }
        catch (JsonException error)
        {
            var line = (int)(error.LineNumber ?? 0) + 1;
            throw new StyleException(path, line, "This is not JSON, so UiKit cannot tell whether it builds Tailwind.");
        }
    }

    private static bool IsCommand(string word) => word.StartsWith(Builders[0], StringComparison.Ordinal)
        || Path.GetFileName(word).StartsWith("tailwindcss", StringComparison.Ordinal);
}
