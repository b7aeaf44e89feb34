using System.IO.Compression;
using System.Text.RegularExpressions;

namespace UiKit.PackageTests;

[Collection(Workspace.SecondLane)]
public partial class GuideTests(Workspace workspace)
{
    private const string Kept = "src/UiKit/llms.txt";

    private static string Guide => File.ReadAllText(Repo.PathOf(Kept));

    [Fact]
    public async Task The_packed_guide_is_what_the_gallery_writes_and_its_examples_compile_with_no_warning_and_render()
    {
        var user = workspace.Folder("guide");
        user.Lay("Mistakes/Guide");
        var blocks = CodeBlock.In(Kept);
        var examples = blocks.Where(block => block.Language == "cshtml").Select(block => block.Code).ToList();
        user.Write("Views/_ViewImports.cshtml", examples[0]);
        user.Write("Models.cs", blocks.Single(block => block.Language == "csharp").Code);
        foreach (var (index, code) in examples.Index()) user.Write($"Views/Example/{index}.cshtml", code);

        await user.RunAsync("dotnet build -warnaserror");
        await using var app = await user.StartAsync("run --no-build -- --environment Development");
        var written = await app.GetAsync("/previews/llms.txt");
        if (written != Guide) await File.WriteAllTextAsync(Repo.PathOf("src/UiKit/llms.received.txt"), written);
        Assert.True(written == Guide, $"{Kept} is stale. Read llms.received.txt beside it, and put that in its place.");
        for (var index = 1; index < examples.Count; index++) Assert.DoesNotContain("<ui-", await app.GetAsync($"/example/{index}"));

        using var kit = await ZipFile.OpenReadAsync(Path.Combine(workspace.Feed, "UiKit.0.4.0.nupkg"));
        using var packed = new StreamReader(await kit.GetEntry("llms.txt")!.OpenAsync());
        Assert.Equal(Guide, await packed.ReadToEndAsync());
    }

    [Fact]
    public void Every_tag_has_an_example_and_every_event_that_a_controller_sends_is_listed()
    {
        var sections = Guide.Split("\n## ").Where(section => section.StartsWith("ui-", StringComparison.Ordinal)).ToDictionary(section => section.Split('\n')[0]);
        Assert.True(sections.Count > 50);
        Assert.All(sections, section => Assert.Matches($@"```cshtml[\s\S]*<{section.Key}[\s>]", section.Value));

        var sent = (
            from project in (string[])["UiKit", "UiKit.Controls", "UiKit.Data"]
            from script in Directory.GetFiles(Repo.PathOf("src/" + project), "*.cshtml.js", SearchOption.AllDirectories)
            where !Path.GetRelativePath(Repo.PathOf("src/" + project), script).StartsWith("obj", StringComparison.Ordinal)
            from match in Sending().Matches(File.ReadAllText(script))
            select (Class: Path.GetFileName(script).Split('.')[0], Name: match.Groups[1].Value)).ToList();

        // A form tells its own fields with this one.
        Assert.Contains(("Form", "update"), sent);
        Assert.All(sent.Where(each => each != ("Form", "update")), each =>
            Assert.Contains($":{each.Name}`", sections.Values.Single(section => section.Contains($".{each.Class}`, in ", StringComparison.Ordinal))));
    }

    [GeneratedRegex("""this\.(?:dispatch|announce)\("(\w+)""")]
    private static partial Regex Sending();
}
