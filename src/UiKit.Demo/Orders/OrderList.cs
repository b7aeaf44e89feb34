using UiKit.Data;

namespace UiKit.Demo.Orders;

/// <summary>All that the list page shows.</summary>
public sealed record OrderList(GridPage Page, OrderFigures Figures)
{
    public static readonly Grid<Order> Orders = Grid.KeyedBy((Order order) => order.Id)
        .Column(order => order.Id, column => column
            .Named("number").Labelled("Order").Formatted("#{0}").LinkTo("Details").Searchable())
        .Column(order => order.Customer.Name, column => column.Named("customer").Searchable())
        .Column(order => order.Customer.City, column => column.Hidden())
        .Column(order => order.Status, column => column.AsBadge(Formats.Color).Filterable())
        .Column(order => order.PlacedAt, column => column.Named("placed").Formatted(Formats.DayFormat).Filterable())
        .Column(order => order.DeliverBy, column => column.Formatted(Formats.DayFormat).Hidden())
        .Column(order => order.TotalCents, column => column.Named("total").InCents().Filterable().Summed())
        .Filter("Has an attachment", order => order.AttachmentName != null)
        .View("Unpaid", order => order.Status == OrderStatus.Pending)
        .View("To ship", order => order.Status == OrderStatus.Paid)
        .View("Overdue", order =>
            order.Status <= OrderStatus.Paid && order.DeliverBy < DateOnly.FromDateTime(DateTime.Today))
        .RowValue("unshipped", order => order.Status != OrderStatus.Shipped)
        .WithVersion(order => order.Version)
        .WithAlias("from", "placed.min")
        .WithAlias("to", "placed.max")
        .SortedBy("-placed")
        .WithPageSize(10)
        .Exportable();
}
