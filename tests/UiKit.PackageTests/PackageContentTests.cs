using System.IO.Compression;

namespace UiKit.PackageTests;

[Collection(nameof(LastBuild))]
public class PackageContentTests(LastBuild workspace)
{
    [Theory]
    [InlineData("UiKit", "lib/net10.0/UiKit.xml", "THIRD-PARTY-NOTICES.txt", "buildTransitive/kit.css", "tools/Jint.dll", "tools/files/compiler.js")]
    [InlineData("UiKit.Data", "lib/net10.0/UiKit.Data.xml")]
    [InlineData("UiKit.Widgets", "lib/net10.0/UiKit.Widgets.xml")]
    [InlineData("UiKit.RichText", "lib/net10.0/UiKit.RichText.xml", "THIRD-PARTY-NOTICES.txt")]
    [InlineData("UiKit.Admin", "lib/net10.0/UiKit.Admin.xml")]
    [InlineData("UiKit.Previews", "lib/net10.0/UiKit.Previews.xml")]
    [InlineData("UiKit.Testing", "lib/net10.0/UiKit.Testing.xml")]
    public void A_package_has_its_readme_docs_symbols_and_licences(string name, params string[] files)
    {
        using var package = ZipFile.OpenRead(Path.Combine(workspace.Feed, name + ".0.4.0.nupkg"));
        using var symbols = ZipFile.OpenRead(Path.Combine(workspace.Feed, name + ".0.4.0.snupkg"));
        Assert.All([.. files, "README.md", "LICENSE"], file => Assert.NotNull(package.GetEntry(file)));
        Assert.NotNull(symbols.GetEntry($"lib/net10.0/{name}.pdb"));
        Assert.DoesNotContain(package.Entries, entry => entry.FullName.StartsWith("content", StringComparison.Ordinal));
    }

    [Fact]
    public void The_kits_package_has_the_guide()
    {
        using var package = ZipFile.OpenRead(Path.Combine(workspace.Feed, "UiKit.0.4.0.nupkg"));
        using var packed = new StreamReader(package.GetEntry("llms.txt")!.Open());
        Assert.Equal(File.ReadAllText(Repo.PathOf("src/UiKit/llms.txt")), packed.ReadToEnd());
    }
}
