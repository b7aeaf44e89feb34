using System.Net;

namespace UiKit.Data.Tests;

public class ActionObjectTests
{
    private const string Bulk = "form[autocomplete=off]";

    private static readonly Grid<Item> Items = Grids.Few.Action(new Shelve()).Action(new SetPrice());

    [Fact]
    public async Task Only_a_permitted_user_with_a_token_runs_it_and_only_within_the_apps_rows()
    {
        using var store = new Store(Store.Memory, Grids.Numbered(4));
        using var screen = Screen.Handling(Items, store, all => all.Where(item => item.Id != 3));
        screen.Actions = "none";
        Assert.DoesNotContain("Shelve", (await screen.GetAsync()).Html);
        var page = await screen.GetAsync("role=boss");
        async Task<(HttpStatusCode, string)> PostAsync(string query)
        {
            using var response = await screen.SendAsync(page, Bulk, screen.UrlOf(query), ("ids", "1"), ("ids", "3"));
            return (response.StatusCode, string.Join(' ', store.Rows.Cast<Item>().Where(item => item.Shelf == 9).Select(item => item.Id)));
        }

        Assert.Equal((HttpStatusCode.Forbidden, ""), await PostAsync("ui-action=shelve"));
        Assert.Equal((HttpStatusCode.Forbidden, ""), await PostAsync("ui-action=other&role=boss"));
        await screen.GetAsync("ui-action=shelve&ui-key=2&role=boss");
        Assert.Equal((HttpStatusCode.OK, "1"), await PostAsync("ui-action=shelve&role=boss"));
        page.Find($"{Bulk} [name=__RequestVerificationToken]").Remove();
        Assert.Equal(HttpStatusCode.BadRequest, (await PostAsync("ui-action=shelve&role=boss")).Item1);
    }

    [Fact]
    public async Task A_row_action_gets_its_own_row_whatever_the_list_was_searched_for()
    {
        var rows = Grids.Numbered(2).ToList();
        rows.ForEach(item => item.Name = "{id} {code}");
        using var store = new Store(Store.Memory, rows);
        using var screen = Screen.Handling(Grids.Few.Action(new Shelve()), store);
        screen.Actions = "none";
        var page = await screen.PostRowActionAsync(await screen.GetAsync("role=boss&q=%7Bid%7D"), 1);
        Assert.Equal(("1 2", "Shelved."), (page.Keys(), page.Texts("[data-slot=message]")[0]));
        Assert.Equal([0, 9], rows.Select(item => item.Shelf));
    }

    [Theory]
    [InlineData("export=csv&ui-selection=true")]
    [InlineData("ui-selection=true&export=csv")]
    public async Task A_selection_that_has_been_lost_is_never_exported_as_every_row(string query)
    {
        using var store = new Store(Store.Memory, Grids.Numbered(4));
        using var screen = Screen.Handling(Items, store);
        using var response = await screen.Client.GetAsync(screen.UrlOf(query));
        Assert.Equal((HttpStatusCode.BadRequest, "Select some rows first."), (response.StatusCode, await response.Content.ReadAsStringAsync()));
    }

    [Theory]
    [MemberData(nameof(Store.Engines), MemberType = typeof(Store))]
    public async Task The_selected_rows_are_exported_in_the_lists_order_and_only_within_the_apps_rows(string engine)
    {
        using var store = new Store(engine, Grids.Numbered(6));
        using var screen = Screen.Handling(Items, store, all => all.Where(item => item.Id != 3));
        var page = await screen.GetAsync("sort=-price&columns=name");
        var url = page.Find("[formaction*=csv]").GetAttribute("formaction")!;
        using var response = await screen.SendAsync(page, Bulk, url, ("ids", "1"), ("ids", "3"), ("ids", "5"));
        Assert.Equal("Name\r\nItem 05\r\nItem 01\r\n", await response.Content.ReadAsStringAsync());
    }
}
