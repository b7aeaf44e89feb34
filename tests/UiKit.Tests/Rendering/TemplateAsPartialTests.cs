using System.Text.RegularExpressions;

namespace UiKit.Tests.Rendering;

public class TemplateAsPartialTests
{
    /// <summary>Each runs as a tag, then twice in the view, then in the layout.</summary>
    [Theory]
    [InlineData("view-data", "layout")]
    [InlineData("changes-view-data", "view!")]
    [InlineData("section", "test-awkward")]
    [InlineData("client-validation", "data-val-length")]
    [InlineData("helper-settings", "Rfc3339")]
    [InlineData("transient", "1")]
    [InlineData("writer", "<b></b>")]
    [InlineData("layout", "<aside>")]
    [InlineData("missing-layout", "The layout view '_Nowhere' could not be located")]
    [InlineData("relative-partial", "Sibling of layout")]
    [InlineData("paths", "/Components/Awkward/Awkward.cshtml")]
    [InlineData("form", "type=\"hidden\"")]
    [InlineData("prefix", "Note")]
    [InlineData("editor", "text-box")]
    [InlineData("changed-after-writing", "after")]
    [InlineData("waits", "Sibling of view")]
    [InlineData("delegate", "<b>a &lt; b</b>")]
    public async Task A_template_writes_what_the_same_file_writes_as_a_partial(string does, string expected)
    {
        // The view that holds the tag is laid out differently for the two.
        static string Tidy(string html) => Regex.Replace(html, @"</div>\s+", "</div>");
        var partial = await GetAsync($"/case/Differential/{does}?as=partial");
        Assert.Contains(expected, partial);
        Assert.Equal(Tidy(partial), Tidy(await GetAsync($"/case/Differential/{does}")));
    }

    [Fact]
    public async Task What_a_forgotten_partial_writes_late_reaches_no_other_request()
    {
        await using var site = await Site.StartAsync(new());
        for (var round = 0; round < 20; round++)
        {
            await site.GetAsync("/case/Differential/forgets?linger");
            var others = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => site.GetAsync("/case/Kit/static")));
            Assert.All(others, page => Assert.DoesNotContain("Late secret", page));
        }
    }

    [Fact]
    public async Task Attributes_are_written_as_they_are_at_that_line() =>
        Assert.Equal(["first", "second"], (await CaseAsync("Slots/changed-after-writing")).FindAll("p").Select(p => p.GetAttribute("title")));
}
