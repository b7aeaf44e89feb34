using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace UiKit.Controls;

/// <summary>
/// Adds to MVC's settings last, since its value providers and binders go around the others.
/// </summary>
internal sealed class ControlsSetUp : IPostConfigureOptions<MvcOptions>
{
    /// <summary>Without the set-up, a field would render well and then bind wrongly.</summary>
    public static void Require(IServiceProvider services)
    {
        if (services.GetService<ControlsSetUp>() is null) throw Missing();
    }

    public static InvalidOperationException Missing() =>
        new("UiKit.Controls is not set up. Add builder.Services.AddUiKitControls(); to Program.cs.");

    public void PostConfigure(string? name, MvcOptions options)
    {
        options.ValueProviderFactories.Add(new CorrectingFactory());
        options.ModelBinderProviders.Insert(0, new KitBinders(options.ModelBinderProviders));
        options.Filters.Add(new BoundRows.Filter());
        options.Filters.Add(new StrayErrorsFilter());
        options.Filters.Add(new TurboStatusFilter());
        options.Filters.Add(new UpdateFilter());
        options.Filters.Add(new RefreshFilter());
        options.Filters.Add(new ShownValues.PageFilter());
    }
}
