namespace UiKit.PackageTests;

[Collection(CleanCopy.SecondLane)]
[Trait(Levels.Level, Levels.All)]
public class TutorialTests(CleanCopy workspace)
{
    [Fact]
    public async Task The_tutorial_leads_from_nothing_to_a_previewed_and_snapshot_tested_component()
    {
        var user = workspace.Folder("tutorial");
        var steps = new Queue<CodeBlock>(CodeBlock.In("docs/tutorial.md"));
        async Task FollowAsync(Func<CodeBlock, bool> until)
        {
            while (steps.TryPeek(out var next) && !until(next)) await user.ApplyAsync(steps.Dequeue());
        }

        await FollowAsync(until: step => step.Path == "Components/Rating/Rating.cs");
        await using (var watching = await user.StartAsync("watch --non-interactive run --")) await TryTheGeneratedComponentAsync(user, watching);

        await FollowAsync(until: step => step.Language == "sh");
        await using (var app = await user.StartAsync("run --")) await TryTheFinishedComponentAsync(app);

        await FollowAsync(until: _ => false);
        await Assert.ThrowsAsync<InvalidOperationException>(() => user.RunAsync("dotnet test"));
        var received = Directory.GetFiles(user.Folder, "*.received.html").Order().ToList();
        Assert.Equal(2, received.Count);
        Assert.Contains("text-4xl", await File.ReadAllTextAsync(received[0]));
        Assert.Contains("data-action=\"click->shop-rating#choose\"", await File.ReadAllTextAsync(received[1]));
        foreach (var file in received) File.Move(file, file.Replace(".received.", ".verified.", StringComparison.Ordinal));
        await user.RunAsync("dotnet test --no-build");
    }

    private static async Task TryTheGeneratedComponentAsync(Project user, RunningApp app)
    {
        const string Frame = "/previews/shop-rating/default/frame";
        async Task PressAsync(string button, string total)
        {
            await using var tab = await Tab.OpenAsync(app.Url + Frame);
            await tab.Button(button).ClickAsync();
            await Expect(tab["output"]).ToHaveTextAsync(total);
            await tab.AssertSoundAsync();
        }

        await PressAsync("Count", "1");
        user.Replace("Components/Rating/Rating.cshtml", ">Count<", ">Count up<");
        await app.UntilAsync(Frame, "Count up");
        user.Replace("Components/Rating/Rating.cshtml.js", "+ 1", "+ 10");
        await app.UntilAsync("/_uikit/any/controllers/shop-rating.js", "+ 10");
        await PressAsync("Count up", "10");
    }

    private static async Task TryTheFinishedComponentAsync(RunningApp app)
    {
        await using var home = await Tab.OpenAsync(app.Url);
        await home.Button("4 of 5").ClickAsync();
        await Expect(home["[data-slot=star]"]).ToHaveTextAsync(["★", "★", "★", "★", "☆"]);
        await Expect(home["[data-slot=caption] b"]).ToHaveTextAsync("128");
        await Expect(home.Button("4 of 5")).ToHaveCSSAsync("font-size", "36px");

        await using var gallery = await Tab.OpenAsync(app.Url + "/previews/shop-rating/all-variants");
        await Expect(gallery.Page.FrameLocator("iframe").Locator("[data-ui=shop-rating]")).ToHaveCountAsync(2);
        await Expect(gallery.Page.GetByLabel("score")).ToHaveValueAsync("3");
        Assert.Contains("Outlined instead of filled.", await app.GetAsync("/previews/ui-button/default"));
    }
}
