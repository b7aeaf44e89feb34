using System.Text.RegularExpressions;

namespace UiKit.Tests.Rendering;

public class ConcurrencyTests
{
    [Fact]
    public async Task Components_awaited_together_get_unique_ids_and_the_same_on_each_load()
    {
        var first = await GetAsync("/case/Together/ids");
        AssertIdsAreUnique(first, atLeast: 98);
        for (var load = 0; load < 100; load++) Assert.Equal(first, await GetAsync("/case/Together/ids"));
    }

    [Fact]
    public async Task Siblings_are_not_depth() => Assert.Equal(
        Enumerable.Range(0, 300).Select(number => $"{number}"),
        (await CaseAsync("Together/cards")).FindAll("[data-ui=ui-card]").Select(Support.Trimmed));

    [Fact]
    public async Task Razor_delegates_that_wait_each_fill_their_own_slot() => Assert.Equal(
        Enumerable.Range(0, 12).Select(number => $"{number}:{number}"),
        (await CaseAsync("Together/delegates")).FindAll("[data-ui=ui-card]").Select(Support.Trimmed));

    [Fact]
    public async Task A_component_may_await_one_that_was_started_beside_it() => Assert.Equal("7", (await CaseAsync("Together/handed-on")).Root.Trimmed());

    [Fact]
    public async Task Rendering_changes_neither_a_shared_element_nor_a_shared_buttons_route()
    {
        foreach (var user in new[] { "first", "second" })
        {
            var html = new RenderedHtml(await GetAsync("/case/Together/shared", ("X-User", user)));
            Assert.Equal((user, "/Cases/Save?note=" + user), (html.Root.Trimmed(), html.Find("a").GetAttribute("href")));
        }
    }

    [Fact]
    public async Task Under_load_each_response_holds_only_its_own_users_data_and_no_id_twice()
    {
        await using var site = await Site.StartAsync(new());
        await Parallel.ForAsync(0, 600, new ParallelOptions { MaxDegreeOfParallelism = 24 }, async (number, _) =>
        {
            var user = $"user{number % 40}";
            var page = await site.GetAsync("/case/Together/everything", ("X-User", user));
            Assert.Equal(Enumerable.Repeat(user, 33), Regex.Matches(page, @"user\d+").Select(match => match.Value));
            Assert.Equal(
                Enumerable.Range(0, 8).Select(racer => $"/Cases/Save?note={user}.{racer}"),
                new RenderedHtml(page).FindAll("[data-ui=test-racer] a").Select(link => link.GetAttribute("href")));
            AssertIdsAreUnique(page, atLeast: 60);
        });
    }

    private static void AssertIdsAreUnique(string page, int atLeast)
    {
        var ids = new RenderedHtml(page).FindAll("[id]").Select(element => element.Id).ToList();
        Assert.True(ids.Count >= atLeast, $"Only {ids.Count} ids in: {page}");
        Assert.Distinct(ids);
    }
}
