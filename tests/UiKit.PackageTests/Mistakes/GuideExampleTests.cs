namespace UiKit.PackageTests;

[Collection(CleanCopy.SecondLane)]
[Trait(Levels.Level, Levels.All)]
public class GuideExampleTests(CleanCopy workspace)
{
    private const string Kept = "src/UiKit/llms.txt";

    [Fact]
    public async Task The_packaged_gallery_writes_the_same_guide_and_its_examples_compile_with_no_warning_and_render()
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
        Assert.Equal(File.ReadAllText(Repo.PathOf(Kept)), await app.GetAsync("/previews/llms.txt"));
        for (var index = 1; index < examples.Count; index++) Assert.DoesNotContain("<ui-", await app.GetAsync($"/example/{index}"));
    }
}
