using System.Text.RegularExpressions;

namespace UiKit.Tests;

public partial class ImportCycleTests
{
    [Fact]
    public void No_module_imports_itself_through_others()
    {
        var files = Directory.GetFiles(Repo.PathOf("src"), "*.js", SearchOption.AllDirectories).Where(file => !Built().IsMatch(file)).ToList();
        var imports = files.ToDictionary(file => file, file => Import().Matches(Comment().Replace(File.ReadAllText(file), ""))
            .Select(match => Resolve(match.Groups[1].Value, file, files))
            .OfType<string>()
            .ToList());
        Assert.Contains(imports.Values.SelectMany(each => each), file => file.EndsWith("Modal.cshtml.js", StringComparison.Ordinal));

        // What imports nothing that is left cannot be part of a cycle.
        while (imports.Keys.FirstOrDefault(file => !imports[file].Exists(imports.ContainsKey)) is { } leaf) imports.Remove(leaf);
        Assert.Empty(imports.Keys);
    }

    private static string? Resolve(string specifier, string from, List<string> files) => specifier.StartsWith('.')
        ? Path.GetFullPath(specifier, Path.GetDirectoryName(from)!)
        : files.Find(file => Path.GetFileName(file).Equals(specifier.Replace("uikit/ui-", "").Replace("-", "") + ".cshtml.js", StringComparison.OrdinalIgnoreCase));

    [GeneratedRegex(@"[\\/](bin|obj)[\\/]")]
    private static partial Regex Built();

    [GeneratedRegex(@"/\*.*?\*/", RegexOptions.Singleline)]
    private static partial Regex Comment();

    [GeneratedRegex("""(?:from |import\(|import\.meta\.resolve\()"([^"]+)["]""")]
    private static partial Regex Import();
}
