using BenchmarkDotNet.Attributes;
using UiKit.Data;

namespace UiKit.Benchmarks;

/// <summary>Each operation is the view of five plain columns with three filters. Its two sizes give the cost that every page has.</summary>
public class FilteredGrids
{
    private static readonly Grid<Sale> Sales = Grid.KeyedBy((Sale sale) => sale.Id)
        .Column(sale => sale.Id)
        .Column(sale => sale.Customer)
        .Column(sale => sale.Stage, column => column.Filterable())
        .Column(sale => sale.Placed, column => column.Filterable())
        .Column(sale => sale.Total, column => column.Filterable());

    private GridPage? _page;

    private enum Stage { Pending, Paid, Shipped, Cancelled }

    [Params(50, 500)]
    public int Rows { get; set; }

    [GlobalSetup]
    public async Task SetUpAsync()
    {
        var sales = Enumerable.Range(1001, 5000).Select(id => new Sale(id, $"Customer {id}", (Stage)(id % 4), new(2026, 12, 1), id + 0.5m));
        var http = new DefaultHttpContext { RequestServices = Pages.Hosts.Kit.App.Services };
        _page = await Sales.WithPageSize(Rows).ReadAsync(sales.AsQueryable(), http.Request);
    }

    [Benchmark]
    public Task FilteredView() => Pages.Hosts.Kit.RenderAsync("FilteredGrid", _page);

    private sealed record Sale(int Id, string Customer, Stage Stage, DateOnly Placed, decimal Total);
}
