using System.Text.RegularExpressions;

namespace UiKit.Data.Tests;

/// <summary>llms.txt covers all the component packages, so it is tested in the app that has them all.</summary>
public partial class GuideTests
{
    private static string Guide => File.ReadAllText(Repo.PathOf("src/UiKit/llms.txt"));

    /// <summary>build/regenerate.mjs runs this test by its name, for the file that it writes.</summary>
    [Fact]
    public async Task The_guide_is_what_the_gallery_writes()
    {
        using var client = new HttpClient();
        var written = await client.GetStringAsync(Site.Url + "/previews/llms.txt");
        if (written != Guide) await File.WriteAllTextAsync(Repo.PathOf("src/UiKit/llms.received.txt"), written);
        Assert.True(written == Guide, "src/UiKit/llms.txt is out of date. Run `npm run regenerate`, and read what it changes.");
    }

    [Fact]
    public void Every_tag_has_an_example_and_every_event_that_a_controller_sends_is_listed()
    {
        var sections = Guide.Split("\n## ").Where(section => section.StartsWith("ui-", StringComparison.Ordinal)).ToDictionary(section => section.Split('\n')[0]);
        Assert.True(sections.Count > 50);
        Assert.All(sections, section => Assert.Matches($@"```cshtml[\s\S]*<{section.Key}[\s>]", section.Value));

        var sent = (
            from project in (string[])["UiKit", "UiKit.Controls", "UiKit.Data", "UiKit.Widgets", "UiKit.RichText"]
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
