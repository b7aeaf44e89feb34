using System.Security.Claims;
using UiKit.Admin;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Extension methods that register and verify the admin.</summary>
public static class UiKitAdminServiceCollectionExtensions
{
    /// <summary>Adds the admin for an EF Core context, with MVC and all of UiKit that it needs.</summary>
    /// <typeparam name="TContext">The context, which the app registers itself.</typeparam>
    /// <remarks>Each further call for the same context adds to the settings.</remarks>
    public static IServiceCollection AddUiKitAdmin<TContext>(
        this IServiceCollection services, Action<AdminBuilder> configure)
        where TContext : DbContext
    {
        ArgumentNullException.ThrowIfNull(services);
        ArgumentNullException.ThrowIfNull(configure);
        var added = services.FirstOrDefault(service => service.ServiceType == typeof(AdminSettings));
        var settings = added?.ImplementationInstance as AdminSettings ?? new(typeof(TContext));
        if (settings.ContextType != typeof(TContext))
        {
            throw new InvalidOperationException(
                $"An app has one admin, and this one's is for {settings.ContextType.Name}.");
        }

        configure(new(settings));
        if (added is not null) return services;

        services.AddControllersWithViews();
        services.AddUiKitWidgets().AddUiKitLibrary(typeof(AdminBuilder).Assembly);
        services.AddSingleton(settings)
            .AddSingleton<AdminHost>()
            .AddSingleton<AdminWords>()
            .AddSingleton<RunningImports>()
            .AddSingleton<Submissions>();
        return services.AddTransient<AdminController>();
    }

    /// <summary>
    /// Opens every page and runs every query of every resource against the app's database. It saves nothing.
    /// Call it from a test.
    /// </summary>
    /// <param name="services">The app's root services.</param>
    /// <param name="user">
    /// A user to open the pages as. Any page that shows a record outside their scope is then a failure too.
    /// Without one, no scope or requirement applies.
    /// </param>
    /// <exception cref="InvalidOperationException">A check failed. The message names each failure.</exception>
    public static Task VerifyUiKitAdminAsync(this IServiceProvider services, ClaimsPrincipal? user = null)
    {
        ArgumentNullException.ThrowIfNull(services);
        return new Verification(services, user).RunAsync();
    }
}
