using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace UiKit.Admin;

/// <summary>
/// Runs the admin's endpoints through MVC, with the app's global filters.
/// MVC never discovers the admin's controller, so none of the app's routes can reach it.
/// </summary>
internal sealed partial class AdminHost(AdminSettings settings, IServiceProvider services)
{
    private const string Unprotected =
        "The admin is not served, because anyone could reach it. " +
        "Call RequireAuthorization(\"…\") on the result of MapUiKitAdmin, or AllowAnonymous() if that is what you want.";

    /// <summary>An app may have a model for each tenant. An entry goes with its model.</summary>
    private readonly ConditionalWeakTable<IModel, Catalog> _catalogs = [];

    private ControllerActionDescriptor Action => field ??= new()
    {
        DisplayName = "UiKit.Admin",
        ControllerName = "UiKitAdmin",
        ActionName = "Run",
        ControllerTypeInfo = typeof(AdminController).GetTypeInfo(),
        MethodInfo = typeof(AdminController).GetMethod(nameof(AdminController.RunAsync))!,
        Parameters = [],
        BoundProperties = [],
        FilterDescriptors =
        [
            .. services.GetRequiredService<IOptions<MvcOptions>>().Value.Filters
                .Select(filter => new FilterDescriptor(filter, FilterScope.Global)),
            new(new AutoValidateAntiforgeryTokenAttribute { Order = int.MaxValue }, FilterScope.Action),
        ],
    };

    public static AdminHost In(IServiceProvider services) => services.GetService<AdminHost>()
        ?? throw new InvalidOperationException(
            "The admin is not set up. Add builder.Services.AddUiKitAdmin<YourDb>(admin => admin.AllResources()); to Program.cs.");

    /// <summary>With the request's own context, which may depend on its user or its tenant.</summary>
    public AdminRequest Begin(ActionContext action, string root)
    {
        var db = action.HttpContext.RequestServices.GetService(settings.ContextType) as DbContext
            ?? throw new InvalidOperationException(
                $"{settings.ContextType.Name} is not registered. Call AddDbContext for it.");
        return new(action, db, _catalogs.GetValue(db.Model, _ => new(db, settings, services)), new(root));
    }

    public Task ServeAsync(HttpContext http)
    {
        var metadata = http.GetEndpoint()!.Metadata;
        var isDecided = metadata.Any(each =>
            each is IAuthorizeData or AuthorizationPolicy or IAllowAnonymous or IAuthorizationRequirementData);
        http.Response.OnStarting(() =>
        {
            http.Response.Headers.CacheControl = "no-cache, no-store";
            return Task.CompletedTask;
        });
        if (isDecided || services.GetRequiredService<IHostEnvironment>().IsDevelopment())
        {
            var route = AdminRoute.Of(http.Request);
            var isTooLarge = route is { Step: AdminUrls.Import, Key: null } && !ImportLimits.ApplyTo(http);
            return isTooLarge ? RefuseUploadAsync(http) : InvokeAsync(http, route);
        }

        LogUnprotected(services.GetRequiredService<ILoggerFactory>().CreateLogger("UiKit.Admin"));
        return Results.Text(Unprotected, statusCode: StatusCodes.Status403Forbidden).ExecuteAsync(http);
    }

    public Task InvokeAsync(HttpContext http, AdminRoute route)
    {
        http.Features.Set(route);
        var action = new ActionContext(http, new(http.Request.RouteValues), Action);
        return services.GetRequiredService<IActionInvokerFactory>().CreateInvoker(action)!.InvokeAsync();
    }

    private Task RefuseUploadAsync(HttpContext http) => Results.Text(
        ImportLimits.TooLarge(services.GetRequiredService<AdminWords>()),
        statusCode: StatusCodes.Status413PayloadTooLarge).ExecuteAsync(http);

    [LoggerMessage(4, LogLevel.Error, Unprotected)]
    private static partial void LogUnprotected(ILogger logger);
}
