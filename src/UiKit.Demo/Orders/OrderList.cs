using Microsoft.EntityFrameworkCore;
using UiKit.Data;

namespace UiKit.Demo.Orders;

/// <summary>All that the list page shows.</summary>
public sealed record OrderList(GridPage Page, OrderFigures Figures)
{
    public static readonly Grid<Order> Orders = Grid.KeyedBy((Order order) => order.Id)
        .Column(order => order.Id, column => column
            .Named("number").Labelled("Order").Formatted("#{0}").LinkTo("Details").Searchable())
        .Column(order => order.Customer.Name, column => column
            .Named("customer").Searchable()
            .FilterableByLookup(order => order.CustomerId, Customers, customer => customer.Id, customer => customer.Name))
        .Column(order => order.Customer.City, column => column.Hidden())
        .Column(order => order.Status, column => column.AsBadge(Formats.Color).Filterable().Editable(SaveStatusAsync))
        .Column(order => order.PlacedAt, column => column.Named("placed").Formatted(Formats.DayFormat).Filterable())
        .Column(order => order.DeliverBy, column => column
            .Formatted(Formats.DayFormat).Hidden().Filterable(GridFilterKinds.Empty)
            .Editable(SaveDeliveryAsync).EditableWhere(order => order.Status <= OrderStatus.Paid))
        .Column(order => order.Notes, column => column.Hidden().Unsortable().Filterable(GridFilterKinds.Contains))
        .Column(order => order.TotalCents, column => column
            .Named("total").InCents().Filterable().Aggregated(GridAggregates.Sum | GridAggregates.Average))
        .Filter("Has an attachment", order => order.AttachmentName != null)
        .View("Unpaid", order => order.Status == OrderStatus.Pending)
        .View("To ship", order => order.Status == OrderStatus.Paid)
        .View("Overdue", order =>
            order.Status <= OrderStatus.Paid && order.DeliverBy < DateOnly.FromDateTime(DateTime.Today))
        .Action(new SetDeliveryDate())
        .RowValue("unshipped", order => order.Status != OrderStatus.Shipped)
        .WithVersion(order => order.Version)
        .WithAlias("from", "placed.min")
        .WithAlias("to", "placed.max")
        .SortedBy("-placed")
        .WithPageSize(10)
        .Exportable();

    private static IQueryable<Customer> Customers(GridContext context) =>
        context.Services.GetRequiredService<OrdersDb>().Customers;

    private static Task<int> SaveStatusAsync(GridEdit<Order, OrderStatus> edit) => edit.Row.ExecuteUpdateAsync(set => set
        .SetProperty(order => order.Status, edit.Value)
        .SetProperty(order => order.Version, order => order.Version + 1));

    private static async Task<int> SaveDeliveryAsync(GridEdit<Order, DateOnly?> edit) =>
        await SetDeliveryDate.IsTooEarlyAsync(edit.Row, edit.Value)
            ? edit.Reject(SetDeliveryDate.TooEarly)
            : await SetDeliveryDate.SaveAsync(edit.Row, edit.Value);
}
