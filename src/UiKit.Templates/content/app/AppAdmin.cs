#if (auth)
using Company.NewApp.Areas.Identity;
#endif
using Company.NewApp.Models;
using UiKit;
using UiKit.Admin;

namespace Company.NewApp;

/// <summary>Configures /admin. Each DbSet of AppDb gets its pages without a line here.</summary>
public static class AppAdmin
{
    public static void Configure(AdminBuilder admin) => admin
        .AllResources()
        .StoresTimesInUtc()
        .Importable()
        .WithHistory()
#if (auth)
        .UsersAndRoles(AppRoles.Administrator)
#endif
        .Dashboard(Widgets)
        .Resource<Product>(products => products.Icon("package"));

    /// <summary>Give a measure a date, with Over, and the dashboard gets a period picker.</summary>
    private static UiComponent[] Widgets(AdminDashboard dashboard)
    {
        var products = dashboard.Measure<Product>();
        var byCategory = products.By(product => product.Category);
        var price = products.Average(product => product.Price).AsMoney();
        var byProduct = price.By(product => product.Id, product => product.Name, id => dashboard.UrlOf<Product>(id));

        // With their full names, the widgets cannot collide with your entities.
        return
        [
            new UiKit.Widgets.Breakdown { Title = "Products by category", Doughnut = true, Measure = byCategory },
            new UiKit.Widgets.Ranking { Title = "Highest prices", Measure = byProduct },
        ];
    }
}
