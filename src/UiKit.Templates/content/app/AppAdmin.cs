#if (auth)
using Company.NewApp.Areas.Identity;
#endif
using Company.NewApp.Models;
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
        .Resource<Product>(products => products.Icon("package"));
}
