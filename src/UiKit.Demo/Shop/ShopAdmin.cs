using System.ComponentModel.DataAnnotations;
using Microsoft.EntityFrameworkCore;
using UiKit.Admin;
using UiKit.Widgets;

namespace UiKit.Demo.Shop;

/// <summary>All the code of /admin. Everything else comes from the model.</summary>
public static class ShopAdmin
{
    public static void Configure(AdminBuilder admin) => admin
        .AllResources()
        .Named("Shop")
        .Importable()
        .WithHistory()
        .Dashboard(Widgets, PeriodPreset.Last30Days)
        .Resource<Invoice>(Invoices)
        .Resource<InvoiceLine>(lines => lines.HideFromMenu().HideFromSearch())
        .Resource<Client>(customers => customers.Labelled("Customers", "customer").Group("Sales").Icon("building-2"))
        .Resource<Product>(Products)
        .Resource<Category>(categories => categories.Group("Catalog").Icon("folder-tree"))
        .Resource<Supplier>(suppliers => suppliers.Group("Catalog").Icon("truck"))
        .Resource<Tag>(tags => tags.Group("Catalog").Icon("tag"))
        .Link("UiKit demo", "~/", link => link.Group("Elsewhere").Icon("blocks"));

    private static UiComponent[] Widgets(AdminDashboard dashboard)
    {
        var invoices = dashboard.Measure<Invoice>().Over(invoice => invoice.Date);
        var revenue = invoices.Sum(invoice => invoice.Total).AsMoney();
        var sold = dashboard.Measure<InvoiceLine>().Over(line => line.Invoice.Date).Sum(line => line.Quantity)
            .By(line => line.Product.Id, line => line.Product.Name, id => dashboard.UrlOf<Product>(id));
        return
        [
            new Metric { Title = "Revenue", Icon = "banknote", Measure = revenue },
            new Metric { Title = "Invoices", Icon = "receipt-text", Measure = invoices },
            new Metric { Title = "Average invoice", Icon = "scale", Measure = revenue.Average(invoice => invoice.Total) },
            new Trend { Title = "Revenue over time", Measure = revenue },
            new Breakdown { Title = "Revenue by city", Measure = revenue.By(invoice => invoice.Customer.Address.City) },
            new Ranking { Title = "Most sold", Measure = sold },
        ];
    }

    private static void Invoices(AdminResource<Invoice> invoices) => invoices
        .Group("Sales").Icon("receipt-text")
        .List(list => list
            .Column(invoice => invoice.Id, column => column.Labelled("Invoice").Formatted("#{0}").Searchable())
            .Column(invoice => invoice.Customer)
            .Column(invoice => invoice.Date, column => column.Filterable())
            .Column(invoice => invoice.Status, column => column.AsBadge(ColorOf).Filterable().Editable())
            .Column(invoice => invoice.Total, column => column.Filterable().Summed())
            .View("Unpaid", invoice => invoice.Status == InvoiceStatus.Sent)
            .SortedBy("-id"))
        .Form(form => form
            .Field(invoice => invoice.Customer)
            .Field(invoice => invoice.Date)
            .Field(invoice => invoice.Status)
            .Field(invoice => invoice.Total, field => field.ReadOnly())
            .Table(invoice => invoice.Lines))
        .BeforeSave((invoice, _) => invoice.Total = invoice.Lines.Sum(line => line.Quantity * line.UnitPrice));

    private static void Products(AdminResource<Product> products) => products
        .Group("Catalog").Icon("package")
        .Field(product => product.Picture, field => field.AsPicture(maxBytes: 2_000_000))
        .List(list => list
            .Column(product => product.Name, column => column.Searchable())
            .Column(product => product.Picture)
            .Column(product => product.Sku, column => column.Searchable())
            .Column(product => product.Category)
            .Column(product => product.Supplier)
            .Column(product => product.Price, column => column.Filterable())
            .Column(product => product.Stock, column => column.Filterable())
            .Column(product => product.OnSale, column => column.Filterable().Hidden())
            .Column(product => product.Description, column => column.Hidden()))
        .Action<PriceChange>("Change the price", ChangePricesAsync, action => action.Icon("percent"));

    private static async Task ChangePricesAsync(IQueryable<Product> selected, PriceChange form, AdminContext context)
    {
        foreach (var product in await selected.ToListAsync(context.CancellationToken))
        {
            product.Price = decimal.Round(product.Price * (100 + form.Percent) / 100, 2);
        }
    }

    private static BadgeColor ColorOf(InvoiceStatus status) => status switch
    {
        InvoiceStatus.Paid => BadgeColor.Green,
        InvoiceStatus.Sent => BadgeColor.Blue,
        _ => BadgeColor.Gray,
    };
}

public class PriceChange
{
    [Range(-90, 100)]
    [Display(Name = "Change in percent", Description = "A negative number lowers the price.")]
    public decimal Percent { get; set; } = 5;
}
