namespace UiKit.BrowserTests;

/// <summary>Holds a page in forced colours, and as it is really printed, against the same page on screen. The checks are in legibility.js.</summary>
public static class Legibility
{
    private static readonly string Script = File.ReadAllText(Repo.PathOf("tests/UiKit.BrowserTests/legibility.js"));

    public static async Task AssertAsync(Tab tab)
    {
        await tab.UntilAsync($"!{One("canvas")} || {IsPainted()}");
        await tab.Page.EvaluateAsync(Script);
        await tab.Page.PdfAsync(new() { Format = "A4", Margin = new() { Left = "1cm", Right = "1cm" } });
        var problems = (await tab.ReadAsync<string[]>("legibility.printed")).ToList();
        foreach (var scheme in new[] { ColorScheme.Light, ColorScheme.Dark })
        {
            await tab.Page.EmulateMediaAsync(new() { ForcedColors = ForcedColors.Active, ColorScheme = scheme });
            await tab.SettleAsync();
            problems.AddRange(await tab.ReadAsync<string[]>("legibility.forced()"));
        }

        Assert.True(problems.Count == 0, string.Join('\n', problems.Distinct()));
    }
}
