namespace UiKit.Data.Tests;

/// <summary>Editable cells of models with other keys, types and mappings than <see cref="Product"/> has.</summary>
public class OtherCellTests
{
    private const string Form = "[data-editor] form";

    [Theory]
    [MemberData(nameof(Store.Databases), MemberType = typeof(Store))]
    public async Task A_Guid_key_an_owned_type_and_each_kind_of_time(string engine)
    {
        using var store = new Store(engine, new Booking { Id = Guid.NewGuid(), Score = 0.1f, Arrives = new(2026, 1, 1), Paid = DateTimeOffset.UnixEpoch });
        using var screen = Screen.Handling(
            Grid.KeyedBy((Booking booking) => booking.Id)
                .Editable(booking => booking.Address.City)
                .Editable(booking => booking.State)
                .Editable(booking => booking.Score)
                .Editable(booking => booking.Floor)
                .Editable(booking => booking.Arrives, column => column.WithoutTimeZone())
                .Editable(booking => booking.Born)
                .Editable(booking => booking.Paid, column => column.Unsortable())
                .Editable(booking => booking.Wakes),
            store);
        (string Column, string Typed, string Shown)[] edits =
        [
            ("city", "Lima", "Lima"), ("state", "Sold", "Sold"), ("state", "", ""),
            ("score", "0.3", "0.3"), ("score", "1e40", "not valid"), ("floor", "40000", "not valid"), ("floor", "-2", "-2"),
            ("arrives", "2026-03-31T23:30", "3/31/2026 11:30 PM"), ("born", "1980-12-31", "12/31/1980"),
            ("paid", "2026-03-31T23:30", "3/31/2026 11:30 PM"), ("paid", "9999-12-31T23:30", "not valid"), ("wakes", "06:45", "6:45 AM"),
        ];
        foreach (var (column, typed, shown) in edits) await AssertEditAsync(screen, column, typed, shown);
    }

    [Theory]
    [MemberData(nameof(Store.Databases), MemberType = typeof(Store))]
    public async Task A_typed_id_converters_and_a_complex_type(string engine)
    {
        using var store = new Store(engine, Album.Numbered(1));
        using var screen = Screen.Handling(
            Grid.KeyedBy((Album album) => album.Id).Editable(album => album.Fee).Editable(album => album.Traits).Editable(album => album.Extent.Inches),
            store);
        await AssertEditAsync(screen, "fee", "1.005", "would be rounded");
        await AssertEditAsync(screen, "fee", "2.75", "2.75");
        await AssertEditAsync(screen, "traits", "Cold", "Cold");
        await AssertEditAsync(screen, "inches", "7", "7");
    }

    [Theory]
    [InlineData("a b")]
    [InlineData("a/b?c=%2F&d+e")]
    [InlineData("two\r\nlines \"<")]
    public async Task A_composite_key_with_any_text_reaches_its_own_row(string tenant)
    {
        List<Line> rows = [new() { Tenant = tenant, Number = 1 }, new() { Tenant = "z", Number = 1 }];
        using var store = new Store(Store.Memory, rows);
        var grid = Grid.KeyedBy((Line line) => new { line.Tenant, line.Number }).Column(line => line.Number, column => column.Editable(edit =>
        {
            edit.Row.Single().Number = edit.Value;
            return Task.FromResult(1);
        }));
        using var screen = Screen.Handling(grid, store);
        await AssertEditAsync(screen, "number", "5", "5");
        Assert.Equal([5, 1], rows.Select(line => line.Number));
    }

    /// <summary>Edits the first row, whose cell must then show this text, or else an error that contains it.</summary>
    private static async Task AssertEditAsync(Screen screen, string column, string typed, string shown)
    {
        const string Zone = "zone=America/Lima";
        var button = $"tbody tr:first-child [value^='{column} ']";
        var cell = Uri.EscapeDataString((await screen.GetAsync(Zone)).Find(button).GetAttribute("value")!);
        var page = await screen.SubmitAsync(await screen.GetAsync($"{Zone}&ui-edit={cell}"), Form, ("cell", typed));
        var error = string.Concat(page.Texts("[data-editor] [data-slot=error]"));
        if (error == "") Assert.Equal((column, typed, shown), (column, typed, page.Texts(button)[0]));
        else Assert.True(shown.Length > 8 && error.Contains(shown, StringComparison.Ordinal), $"{column}, {typed}: {error}");
    }
}
