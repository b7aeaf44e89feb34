using Microsoft.AspNetCore.Http;

namespace UiKit.Data.Tests;

public class OtherModelTests
{
    private static readonly Grid<Booking> Bookings = Grid.KeyedBy((Booking booking) => booking.Id)
        .Column(booking => booking.Address.City, column => column.Searchable().Filterable())
        .Column(booking => booking.Id, column => column.Searchable().Filterable().Hidden())
        .Column(booking => booking.Room, column => column.Unsortable())
        .Column(booking => booking.Guests.Count, column => column.Named("guests").Filterable().Summed())
        .Column(booking => booking.Guests.OrderBy(guest => guest.Name).Select(guest => guest.Name).ToList(), column => column.Named("names"))
        .Column(booking => booking.State, column => column.Searchable().Filterable().AsBadge(state => state is null ? BadgeColor.Red : BadgeColor.Gray))
        .Column(booking => booking.Score, column => column.Filterable().Summed())
        .Column(booking => booking.Floor!.Value, column => column.Filterable().Summed())
        .Column(booking => booking.Arrives, column => column.WithoutTimeZone().Filterable())
        .Column(booking => booking.Born, column => column.Filterable())
        .Column(booking => booking.Wakes)
        .Exportable();

    [Theory]
    [MemberData(nameof(Store.Engines), MemberType = typeof(Store))]
    public async Task Guids_owned_types_children_and_times_with_no_zone_are_shown_filtered_and_exported(string engine)
    {
        var rows = Rows();
        using var store = new Store(engine, rows);
        using var screen = Screen.Of(Bookings, store);
        await Bookings.VerifyAsync(store.Query<Booking>(new DefaultHttpContext()));

        var page = await screen.GetAsync("sort=-guests&zone=America/Lima");
        Assert.Equal(["Lima", "R7", "2", "Ann, Bo", "On sale", "0.5", "3", "3/31/2026 11:30 PM", "5/1/1990", "6:30 AM"], page.Texts("tbody tr:first-child > *")[1..^1]);
        Assert.Equal(["2", "0.75", "3"], page.Texts("tfoot [data-number]"));
        string[] firstOnly =
        [
            "q=lima+sale", $"q={rows[0].Id}", $"id={rows[0].Id}", "city=Lima", "guests.min=1", "state=Listed", "score.min=0.5&score.max=0.5", "floor.max=99999",
            "arrives.min=2026-03-31&arrives.max=2026-03-31&born.min=1990-05-01&zone=America/Lima",
        ];
        foreach (var query in firstOnly) Assert.Equal((query, $"{rows[0].Id}"), (query, await screen.KeysAsync(query)));

        await screen.PostAsync(page, $"{rows[1].Id}");
        Assert.Equal(rows[1].Id, ((Booking)screen.Selections.Single().Single()).Id);
        Assert.EndsWith("\nLima,R7,2,\"Ann, Bo\",On sale,0.5,3,2026-03-31 23:30:00,1990-05-01,06:30:00\r\n", await screen.Client.GetStringAsync(screen.UrlOf("city=Lima&export=csv")));
    }

    [Theory]
    [MemberData(nameof(Store.Databases), MemberType = typeof(Store))]
    public async Task It_reads_a_projection_whose_key_is_a_typed_id(string engine)
    {
        using var store = new Store(engine, Rows());
        var grid = Grid.KeyedBy((BookingSummary row) => row.Room).Column(row => row.Room).Column(row => row.Guests, column => column.Filterable().Summed());
        using var screen = Screen.Of(grid, http => store.Query<Booking>(http).Select(each => new BookingSummary { Room = each.Room, Guests = each.Guests.Count }));
        var page = await screen.GetAsync("guests.max=5&sort=guests");
        Assert.Equal(("R9 R7", "2"), (page.Keys(), page.Texts("tfoot [data-number]")[0]));
        await screen.PostAsync(page, "R7");
        Assert.Equal(2, ((BookingSummary)screen.Selections.Single().Single()).Guests);
    }

    [Theory]
    [MemberData(nameof(Store.Engines), MemberType = typeof(Store))]
    public async Task An_offset_is_filtered_by_the_readers_day_but_for_in_sqlite_where_the_check_says_so(string engine)
    {
        var rows = Rows();
        using var store = new Store(engine, rows);
        var grid = Grid.KeyedBy((Booking booking) => booking.Id).Column(booking => booking.Paid, column => column.Filterable());
        using var screen = Screen.Of(grid, store);
        var failure = await Record.ExceptionAsync(() => grid.VerifyAsync(store.Query<Booking>(new DefaultHttpContext())));
        if (engine == Store.Sqlite) Assert.Contains("the sort by 'paid'", failure!.Message);
        else Assert.Equal((null, $"{rows[0].Id}"), (failure, await screen.KeysAsync("paid.min=2026-04-01&zone=Pacific/Auckland")));
    }

    private static Booking[] Rows() =>
    [
        new()
        {
            Id = Guid.NewGuid(), Room = new(7), Address = { City = "Lima" }, Guests = [new() { Name = "Bo" }, new() { Name = "Ann" }], State = State.Listed,
            Score = 0.5f, Floor = 3, Arrives = new(2026, 3, 31, 23, 30, 0), Paid = new(2026, 3, 31, 12, 0, 0, TimeSpan.Zero), Wakes = new(6, 30),
        },
        new() { Id = Guid.NewGuid(), Room = new(9), Score = 0.25f, Arrives = new(2026, 4, 1, 0, 30, 0), Paid = new(2026, 3, 31, 10, 0, 0, TimeSpan.Zero) },
    ];
}
