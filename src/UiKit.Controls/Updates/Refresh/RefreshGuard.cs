using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace UiKit.Controls;

/// <summary>
/// Keeps <c>ModelState</c> invalid while a handler runs for a refresh, even if it clears that and validates again.
/// </summary>
/// <remarks>
/// It stands in for the request's services, where <c>TryValidateModel</c> and <c>TryUpdateModelAsync</c> find their
/// validator in both MVC controllers and Razor Pages.
/// </remarks>
internal sealed partial class RefreshGuard(IServiceProvider services) : IKeyedServiceProvider, IObjectModelValidator
{
    private IServiceProvider Services => services;

    public static void Begin(FilterContext context)
    {
        var guard = new RefreshGuard(context.HttpContext.RequestServices);
        context.HttpContext.Features.Set(guard);
        context.HttpContext.RequestServices = guard;
        Invalidate(context.ModelState);
    }

    /// <summary>A handler that makes <c>ModelState</c> valid by hand and then redirects has probably saved.</summary>
    public static void End(FilterContext context, IActionResult? result)
    {
        var http = context.HttpContext;
        if (http.Features.Get<RefreshGuard>() is not { } guard) return;
        http.Features.Set<RefreshGuard>(null);
        http.RequestServices = guard.Services;
        if (!context.ModelState.IsValid || result is not IKeepTempDataResult) return;

        var message =
            $"{context.ActionDescriptor.DisplayName} cleared ModelState during a refresh and then redirected, "
            + "so it may have saved. Have it return its view without saving when Request.IsRefresh() is true.";
        var isDevelopment = guard.Services.GetService<IWebHostEnvironment>()?.IsDevelopment() == true;
        if (isDevelopment) throw new InvalidOperationException(message);
        LogMistake(guard.Services.GetRequiredService<ILoggerFactory>().CreateLogger("UiKit"), message);
    }

    public object? GetService(Type serviceType) =>
        serviceType == typeof(IObjectModelValidator) ? this : services.GetService(serviceType);

    public object? GetKeyedService(Type serviceType, object? serviceKey) =>
        (services as IKeyedServiceProvider)?.GetKeyedService(serviceType, serviceKey);

    public object GetRequiredKeyedService(Type serviceType, object? serviceKey) =>
        services.GetRequiredKeyedService(serviceType, serviceKey);

    public void Validate(
        ActionContext actionContext, ValidationStateDictionary? validationState, string prefix, object? model)
    {
        services.GetRequiredService<IObjectModelValidator>().Validate(actionContext, validationState, prefix, model);
        Invalidate(actionContext.ModelState);
    }

    private static void Invalidate(ModelStateDictionary state) =>
        Refusals.Add(state, "This request only refreshes the form, so it must not be saved.", RefreshFilter.Name);

    [LoggerMessage(EventId = 4, Level = LogLevel.Error, Message = "{Mistake}")]
    private static partial void LogMistake(ILogger logger, string mistake);
}
