using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Data.Tests;

/// <summary>Filters with more choices than a page can hold.</summary>
public class LookupTests
{
    [Theory]
    [MemberData(nameof(Store.Engines), MemberType = typeof(Store))]
    public async Task The_page_holds_only_the_chosen_records_and_a_search_finds_those_that_the_user_may_choose(string engine)
    {
        using var store = new Store(engine, Rows());
        var byLookup = LookupIn(store);
        var byItems = Grids.Bare.Column(item => item.Maker.Name, column => column.Named("maker").Filterable(
            item => item.MakerId,
            http => store.Query<Maker>(http).Where(maker => maker.Id != 60).OrderBy(maker => maker.Name)
                .Select(maker => new SelectListItem(maker.Name, $"{maker.Id}"))));
        foreach (var grid in new[] { byLookup, byItems })
        {
            using var screen = Screen.Handling(grid, store);
            var page = await screen.GetAsync("maker=600&maker=7&maker=60");
            Assert.Equal(["60", "Maker 600", "Maker 7"], page.Texts("select[name=maker] option").Order(StringComparer.Ordinal));
            Assert.Equal(("7 60 600", "Maker: Maker 600, Maker 7, 60"), (page.Keys(), page.Texts("a[data-slot=chip]")[0]));

            async Task<string[]> FindAsync(string text) => (await screen.GetAsync($"maker=7&ui-lookup=maker&q={text}")).Texts("datalist option");
            Assert.Equal(["Maker 160", "Maker 260", "Maker 360", "Maker 460", "Maker 560", "Maker 600"], await FindAsync("60+MAKER"));
            Assert.Equal(("Maker 6", 101), ((await FindAsync("6"))[0], (await FindAsync("")).Length));
            Assert.Empty(await FindAsync("%25"));
        }

        await using var services = Site.Services.CreateAsyncScope();
        await byLookup.VerifyAsync(store.Query<Item>(new DefaultHttpContext()), services.ServiceProvider);
    }

    [Fact]
    public async Task An_unused_lookup_costs_no_query_and_a_restricted_one_finds_nothing()
    {
        using var store = new Store(Store.Sqlite, Rows());
        using var screen = Screen.Of(LookupIn(store, column => column.VisibleTo(user => user.IsInRole("boss"))), store);
        await screen.GetAsync("role=boss");
        Assert.Equal(2, store.Commands.Count);
        Assert.NotEmpty((await screen.GetAsync("role=boss&ui-lookup=maker&q=7")).FindAll("datalist option"));
        Assert.DoesNotContain("Maker 7", (await screen.GetAsync("ui-lookup=maker&q=7")).Html);
    }

    [Theory]
    [MemberData(nameof(Store.Engines), MemberType = typeof(Store))]
    public async Task A_text_column_with_too_many_values_is_searched_too(string engine)
    {
        using var store = new Store(engine, Grids.Numbered(501));
        using var screen = Screen.Of(Grids.Bare.Column(item => item.Code, column => column.Filterable()), store);
        var page = await screen.GetAsync("code=c+500");
        Assert.Equal(("500", "c 500"), (page.Keys(), page.Texts("select[name=code] option").Single()));
        Assert.Equal(["c 499"], (await screen.GetAsync("ui-lookup=code&q=499")).Texts("datalist option"));
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    [Trait(Browsers.RunsIn, Browsers.Each)]
    public async Task Records_are_found_and_chosen_by_keyboard(string browser)
    {
        using var store = new Store(Store.Sqlite, Rows());
        using var screen = Screen.Handling(LookupIn(store), store);
        await using var window = await Browsers.OpenAsync(browser, screen.UrlOf());
        await window.ClickAsync("[role=search] [popovertarget]");
        await window.ClickAsync("[role=combobox]");
        foreach (var (id, query) in new[] { ("599", "?maker=599"), ("123", "?maker=599&maker=123") })
        {
            foreach (var digit in id) await window.PressAsync($"{digit}");
            await window.UntilAsync($"{One("[role=option]")}?.textContent === 'Maker {id}'");
            await window.PressAsync("Enter");
            await window.UntilAsync($"location.search === '{query}' && !{One("[aria-busy=true]")}");
        }

        await window.UntilAsync($"{Count("tbody tr")} === 2");
        await window.AssertCleanAsync();
    }

    [Fact]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task Without_JavaScript_a_search_lists_its_matches()
    {
        using var store = new Store(Store.Sqlite, Rows());
        using var screen = Screen.Handling(LookupIn(store), store);
        await using var tab = await Tab.OpenAsync(screen.UrlOf(), new() { Script = false });
        await tab.Button("Filters").ClickAsync();
        await tab.Page.GetByLabel("Search Maker").FillAsync("599");
        await tab.Button("Apply").ClickAsync();
        await Expect(tab["select[name=maker] option"]).ToHaveCountAsync(1);
        await tab.Button("Filters").ClickAsync();
        await tab["select[name=maker]"].SelectOptionAsync("599");
        await tab.Button("Apply").ClickAsync();
        await Expect(tab["tbody td:nth-child(3)"]).ToHaveTextAsync("Maker 599");
    }

    private static Grid<Item> LookupIn(Store store, Action<GridColumn<Item, string>>? more = null) => Grids.Bare
        .Column(item => item.Id)
        .Column(item => item.Maker.Name, column =>
        {
            column.Named("maker").FilterableByLookup(
                item => item.MakerId, context => store.Query<Maker>(context).Where(maker => maker.Id != 60), maker => maker.Id, maker => maker.Name);
            more?.Invoke(column);
        });

    private static IEnumerable<object> Rows() =>
        from id in Enumerable.Range(1, 600)
        let maker = new Maker { Id = id, Name = $"Maker {id}" }
        from row in new object[] { maker, new Item { Id = id, Maker = maker, MakerId = id } }
        select row;
}
