using System.Net;
using System.Text;
using System.Text.Json;
using Microsoft.EntityFrameworkCore;

namespace UiKit.Data.Tests;

/// <summary>Editable cells, as a browser without JavaScript posts them.</summary>
public class CellTests
{
    private const string Form = "[data-editor] form";
    private const string Error = "[data-editor] [data-slot=error]";

    private static readonly Maker[] Makers = [new() { Id = 1, Name = "Oak", Rating = 1 }, new() { Id = 2, Name = "Hidden" }];

    [Theory]
    [MemberData(nameof(Store.Databases), MemberType = typeof(Store))]
    public async Task Each_kind_of_cell_saves_what_was_typed_and_nothing_else(string engine)
    {
        using var store = new Store(engine, [.. Product.Numbered(2), .. Makers]);
        using var screen = Screen.Handling(Product.GridOver(store), store);
        (string Query, string Typed, Action<Product> Change)[] edits =
        [
            ("ui-edit=name+2", "<b>O'Neil</b>", product => product.Name = "<b>O'Neil</b>"),
            ("ui-edit=note+2", "a & b", product => product.Note = "a & b"),
            ("ui-edit=note+2", "", product => product.Note = null),
            ("ui-edit=stock+2", "0", product => product.Stock = 0),
            ("ui-edit=price+2", "1,234.5", product => product.Price = 1234.5m),
            ("ui-edit=price+2&culture=de-DE", "1.000,25", product => product.Price = 1000.25m),
            ("ui-edit=cents+2&role=boss", "12.34", product => product.Cents = 1234),
            ("ui-edit=due+2", "2026-02-28", product => product.Due = new(2026, 2, 28)),
            ("ui-edit=at+2&zone=America/Lima", "2026-03-31T23:30", product => product.At = new(2026, 4, 1, 4, 30, 0)),
            ("ui-edit=is-new+2", "true", product => product.IsNew = true),
            ("ui-edit=is-checked+2", "false", product => product.IsChecked = false),
            ("ui-edit=is-checked+2", "", product => product.IsChecked = null),
            ("ui-edit=state+2", "Listed", product => product.State = State.Listed),
            ("ui-edit=maker+2", "1", product => product.MakerId = 1),
            ("ui-edit=maker+2", "", product => product.MakerId = null),
        ];
        var expected = Product.Numbered(2);
        foreach (var (query, typed, change) in edits)
        {
            var page = await screen.SubmitAsync(await screen.GetAsync(query), Form, ("cell", typed));
            change(expected[1]);
            Assert.Equal((query, 0, TextOf(expected)), (query, page.FindAll("[data-editor]").Count, Saved(store)));
        }
    }

    [Theory]
    [MemberData(nameof(Store.Databases), MemberType = typeof(Store))]
    public async Task A_value_that_cannot_be_stored_exactly_shows_its_error_at_the_cell_with_the_typing(string engine)
    {
        using var store = new Store(engine, [.. Product.Numbered(2), .. Makers]);
        using var screen = Screen.Handling(Product.GridOver(store), store);
        (string Query, string Typed, string Message)[] edits =
        [
            ("ui-edit=name+2", "", "required"),
            ("ui-edit=note+2", "thirteen long", "at most 12 characters"),
            ("ui-edit=stock+2", "101", "between 0 and 100"),
            ("ui-edit=stock+2", "1.5", "not valid"),
            ("ui-edit=stock+2", "7", "Not <seven>."),
            ("ui-edit=price+2", "1,5", "not valid"),
            ("ui-edit=cents+2&role=boss", "1.005", "Decimal places allowed: 2"),
            ("ui-edit=cents+2&role=boss", "99999999999999999999", "Too large"),
            ("ui-edit=due+2", "2026-02-30", "valid"),
            ("ui-edit=at+2&zone=Europe/Berlin", "2026-03-29T02:30", "clocks change"),
            ("ui-edit=at+2&zone=Europe/Berlin", "2026-10-25T02:30", "clocks change"),
            ("ui-edit=state+2", "9", "valid"),
            ("ui-edit=maker+2", "2", "not one of the choices"),
            .. engine == Store.Sqlite ? [] : new[] { ("ui-edit=price+2", "1.005", "rounded to 1.0"), ("ui-edit=price+2", "10000", "Too large") },
        ];
        foreach (var (query, typed, message) in edits)
        {
            var page = await screen.SubmitAsync(await screen.GetAsync(query), Form, ("cell", typed));
            var error = string.Concat(page.Texts($"tr[data-ui-key='2'] {Error}"));
            Assert.True(error.Contains(message, StringComparison.Ordinal), $"{query}, {typed}: {error}");
            if (page.FindAll("input[name=cell]") is [var input]) Assert.Equal(typed, input.GetAttribute("value") ?? "");
            Assert.Equal(TextOf(Product.Numbered(2)), Saved(store));
        }
    }

    [Theory]
    [MemberData(nameof(Store.Databases), MemberType = typeof(Store))]
    public async Task Saving_an_editor_as_it_opened_writes_nothing(string engine)
    {
        var odd = new Product { Id = 1, Name = " two\nlines ", Note = "", Price = 1.5m, At = new(2026, 10, 25, 0, 30, 1, 234, 567, DateTimeKind.Utc) };
        using var store = new Store(engine, odd);
        using var screen = Screen.Handling(Product.GridOver(store), store);
        foreach (var column in (string[])["name", "note", "price", "at", "due", "cents"])
        {
            var page = await screen.GetAsync($"ui-edit={column}+1&zone=Europe/Berlin&role=boss");
            var control = page.Find("[name=cell]");
            var shown = control.GetAttribute("value") ?? control.TextContent.ReplaceLineEndings("\r\n");
            Assert.Equal((column, ""), (column, string.Concat((await screen.SubmitAsync(page, Form, ("cell", shown))).Texts(Error))));
        }

        Assert.DoesNotContain(store.Commands, command => command.Contains("UPDATE", StringComparison.Ordinal));
    }

    [Theory]
    [MemberData(nameof(Store.Databases), MemberType = typeof(Store))]
    public async Task A_change_by_someone_else_is_shown_first_and_other_cells_of_the_row_do_not_conflict(string engine)
    {
        using var store = new Store(engine, Product.Numbered(1));
        using var screen = Screen.Handling(Product.GridOver(store), store);
        var (mine, price) = (await screen.GetAsync("ui-edit=stock+1"), await screen.GetAsync("ui-edit=price+1"));
        await screen.SubmitAsync(mine, Form, ("cell", "20"));
        Assert.Empty((await screen.SubmitAsync(mine, Form, ("cell", "20"))).FindAll(Error));
        Assert.Empty((await screen.SubmitAsync(price, Form, ("cell", "5"))).FindAll(Error));

        // An error in between must not pass for having seen the other value.
        var conflict = await screen.SubmitAsync(await screen.SubmitAsync(mine, Form, ("cell", "x")), Form, ("cell", "30"));
        Assert.Contains("changed this to “20”", conflict.Texts(Error)[0]);
        Assert.Equal(20, Only(store).Stock);
        await screen.SubmitAsync(conflict, Form, ("cell", "30"));
        Assert.Equal((30, 5m), (Only(store).Stock, Only(store).Price));
    }

    [Theory]
    [MemberData(nameof(Store.Databases), MemberType = typeof(Store))]
    public async Task A_change_at_the_last_moment_is_not_overwritten(string engine)
    {
        using var store = new Store(engine, Product.Numbered(1));
        var grid = Grid.KeyedBy((Product product) => product.Id).Column(product => product.Stock, column => column.Editable(async edit =>
        {
            await using var other = store.Open();
            await other.Set<Product>().ExecuteUpdateAsync(set => set.SetProperty(product => product.Stock, 50));
            return await edit.SaveAsync(product => product.Stock);
        }));
        using var screen = Screen.Handling(grid, store);
        var page = await screen.SubmitAsync(await screen.GetAsync("ui-edit=stock+1"), Form, ("cell", "2"));
        Assert.Contains("changed this to “50”", page.Texts(Error)[0]);
        Assert.Equal(50, Only(store).Stock);
    }

    [Fact]
    public async Task No_post_reaches_a_row_a_column_or_a_user_that_has_no_button()
    {
        var rows = Product.Numbered(3);
        (rows[1].State, rows[2].Name) = (State.Sold, "Theirs");
        using var store = new Store(Store.Sqlite, rows);
        using var screen = Screen.Handling(Product.GridOver(store), store, all => all.Where(product => product.Id < 3));
        var page = await screen.GetAsync("ui-edit=stock+1");
        Assert.Empty(page.FindAll("[value='stock 2'], [value^='cents '], [value^='id ']"));

        foreach (var (cell, status) in new[] { ("stock+2", 200), ("name+3", 200), ("name+x", 200), ("name", 200), ("cents+1", 403), ("id+1", 403), ("none+1", 403) })
        {
            using var response = await screen.SendAsync(page, Form, screen.UrlOf("ui-edit=" + cell), ("cell", "9"));
            Assert.Equal((cell, status), (cell, (int)response.StatusCode));
            Assert.Contains(status == 200 ? "can no longer be edited" : "may not", await response.Content.ReadAsStringAsync());
        }

        Assert.DoesNotContain("Theirs", (await screen.GetAsync("ui-edit=name+3&ui-editor-only=true")).Html);
        using var malformed = await screen.SendAsync(page, Form, screen.UrlOf("ui-edit=name+1"), ("cell", "a\0b"));
        Assert.Equal(HttpStatusCode.BadRequest, malformed.StatusCode);
        page.Find($"{Form} [name=__RequestVerificationToken]").Remove();
        using var forged = await screen.SendAsync(page, Form, screen.UrlOf("ui-edit=stock+1"), ("cell", "9"));
        Assert.Equal((HttpStatusCode.BadRequest, TextOf(rows)), (forged.StatusCode, Saved(store)));
    }

    [Fact]
    public async Task An_error_of_a_row_that_has_left_the_page_shows_above_the_table_and_a_save_keeps_the_lists_URL()
    {
        using var store = new Store(Store.Sqlite, Product.Numbered(5));
        using var screen = Screen.Handling(Product.GridOver(store).WithPrefix("p"), store);
        var page = await screen.SubmitAsync(await screen.GetAsync("p-sort=-id&p-page=2&p-ui-edit=stock+5"), Form, ("cell", "x"));
        Assert.Equal(["5 · Stock"], page.Texts("[data-ui-region] > [data-editor] > p"));
        using var response = await screen.SendAsync(page, Form, page.Find(Form).GetAttribute("action")!, ("cell", "8"));
        Assert.Equal("?p-sort=-id&p-page=2", response.RequestMessage!.RequestUri!.Query);
    }

    [Fact]
    public async Task A_razor_page_shows_an_error_and_saves()
    {
        using var store = new Store(Store.Sqlite, Product.Numbered(4));
        using var screen = Screen.Handling(Product.GridOver(store), store);
        var page = await screen.SubmitAsync(await screen.GetAsync("page=2&ui-edit=stock+4", "/Items"), Form, ("cell", "101"));
        Assert.Contains("between 0 and 100", page.Texts($"td {Error}")[0]);
        Assert.Equal(["40"], (await screen.SubmitAsync(page, Form, ("cell", "40"))).Texts("[value='stock 4']"));
    }

    [Fact]
    public async Task An_action_that_only_reads_is_told_what_to_write()
    {
        using var store = new Store(Store.Sqlite, Product.Numbered(1));
        using var screen = Screen.Of(Product.GridOver(store), store);
        using var response = await screen.SendAsync(await screen.GetAsync("ui-edit=stock+1"), Form, screen.UrlOf("ui-edit=stock+1"), ("cell", "9"));
        Assert.Contains("HandleAsync", await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task Two_editable_cells_add_at_most_300_bytes_to_a_row()
    {
        using var store = new Store(Store.Memory, new Product { Id = 1_000_000, Name = "Oak desk", Price = 5 });
        var bare = Grid.KeyedBy((Product product) => product.Id).Column(product => product.Id);
        async Task<int> SizeOfAsync(Grid<Product> grid)
        {
            using var screen = Screen.Handling(grid, store);
            var html = await screen.Client.GetStringAsync(screen.UrlOf());
            return Encoding.UTF8.GetByteCount(html[html.IndexOf("<tr data-ui-key", StringComparison.Ordinal)..html.IndexOf("</tbody>", StringComparison.Ordinal)]);
        }

        var plain = await SizeOfAsync(bare.Column(product => product.Name).Column(product => product.Price));
        Assert.InRange(await SizeOfAsync(bare.Editable(product => product.Name).Editable(product => product.Price)) - plain, 1, 300);
    }

    private static Product Only(Store store) => All(store).Single();

    private static List<Product> All(Store store)
    {
        using var db = store.Open();
        return [.. db.Set<Product>().OrderBy(product => product.Id)];
    }

    private static string Saved(Store store) => TextOf(All(store));

    private static string TextOf(IEnumerable<Product> products) => JsonSerializer.Serialize(products.Select(each =>
        new { each.Name, each.Note, each.Stock, Price = (double?)each.Price, each.Cents, each.Due, each.At.Ticks, each.IsNew, each.IsChecked, each.State, each.MakerId }));
}
