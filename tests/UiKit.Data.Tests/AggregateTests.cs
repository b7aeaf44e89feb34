namespace UiKit.Data.Tests;

/// <summary>Figures that were worked out by hand. <see cref="DifferentialTests"/> has the databases agree on others.</summary>
public class AggregateTests
{
    [Theory]
    [MemberData(nameof(Store.Engines), MemberType = typeof(Store))]
    public async Task Each_has_a_row_covers_all_that_match_and_leaves_out_nulls(string engine)
    {
        var rows = Grids.Numbered(5).ToList();
        (rows[1].Price, rows[2].Shelf, rows[3].Due) = (null, 1, new(2026, 3, 31));
        using var store = new Store(engine, rows);
        var grid = Grids.Bare.Column(item => item.Name)
            .Column(item => item.Price, column => column.Aggregated(GeneratedItems.OfNumbers))
            .Column(item => item.Shelf, column => column.Aggregated(GridAggregates.Average))
            .Column(item => item.Due, column => column.Aggregated(GridAggregates.Maximum))
            .Column(item => item.Id, column => column.Filterable().Hidden());
        using var screen = Screen.Of(grid.WithPageSize(1), store);
        async Task<IEnumerable<string>> FooterAsync(string query) =>
            (await screen.GetAsync(query)).FindAll("tfoot tr").Select(row => string.Join(' ', row.Children.Select(cell => cell.TextContent.Trim()).Where(text => text != "")));

        Assert.Equal(["Total $8.00", "Average $2.67 0.25", "Minimum $1.00", "Maximum $4.00 3/31/2026", "Count 3"], await FooterAsync("id.max=4"));
        Assert.Equal(["Total $0.00", "Average 0", "Minimum", "Maximum", "Count 0"], await FooterAsync("id.min=2&id.max=2"));
        Assert.Equal(["Average 0.333"], await FooterAsync("id.max=3&columns=shelf"));
    }
}
