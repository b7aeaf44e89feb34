using System.Text;
using BenchmarkDotNet.Attributes;
using UiKit.Data;

namespace UiKit.Benchmarks;

/// <summary>Each operation is a view of rows that have been read: the grid's, and three other ways to write them.</summary>
public class Grids
{
    private OrderRow[] _rows = [];
    private GridPage? _page;

    [Params(50, 500)]
    public int Rows { get; set; }

    public static async Task<double> RowBytesAsync(bool isEditable = false)
    {
        async Task<int> BytesAsync(int rows)
        {
            using var html = new MemoryStream();
            await Pages.Hosts.Kit.RenderAsync("OrdersGrid", await ReadAsync(OrderRow.First(rows), isEditable), html);
            var text = Encoding.UTF8.GetString(html.ToArray());
            return Encoding.UTF8.GetByteCount(text[text.IndexOf("<tbody", StringComparison.Ordinal)..text.IndexOf("</tbody", StringComparison.Ordinal)]);
        }

        return (await BytesAsync(100) - await BytesAsync(50)) / 50.0;
    }

    [GlobalSetup]
    public async Task SetUpAsync()
    {
        _rows = OrderRow.First(Rows);
        _page = await ReadAsync(_rows);
    }

    [Benchmark]
    public Task GridView() => Pages.Hosts.Kit.RenderAsync("OrdersGrid", _page);

    [Benchmark]
    public Task Partials() => Pages.Hosts.Stock.RenderAsync("OrdersStock", _rows);

    [Benchmark]
    public Task SharedMenu() => Pages.Hosts.Stock.RenderAsync("OrdersShared", _rows);

    [Benchmark]
    public Task QuickGrid() => Pages.Hosts.Stock.RenderAsync("OrdersQuickGrid", _rows);

    private static GridColumn<OrderRow, TValue> Edited<TValue>(GridColumn<OrderRow, TValue> column, bool isEditable) =>
        isEditable ? column.Editable(_ => throw new NotSupportedException("Only its HTML is measured.")) : column;

    private static Task<GridPage> ReadAsync(OrderRow[] rows, bool isEditable = false) => Grid.KeyedBy((OrderRow order) => order.Id)
        .Column(order => order.Id, column => column.LinkTo("Details", "Orders"))
        .Column(order => order.Customer, column => Edited(column, isEditable))
        .Column(order => order.Status, column => column.AsBadge(status => status == "Paid" ? BadgeColor.Blue : BadgeColor.Yellow))
        .Column(order => order.Placed)
        .Column(order => order.Total, column => Edited(column.AsMoney(), isEditable))
        .WithPageSize(rows.Length)
        .ReadAsync(rows.AsQueryable(), new DefaultHttpContext { RequestServices = Pages.Hosts.Kit.App.Services }.Request);
}
