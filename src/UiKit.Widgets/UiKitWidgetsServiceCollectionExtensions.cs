using UiKit.Widgets;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Extension methods that register UiKit.Widgets.</summary>
public static class UiKitWidgetsServiceCollectionExtensions
{
    /// <summary>Adds the services for UiKit, its controls, the grid, the widgets and the command palette.</summary>
    public static IServiceCollection AddUiKitWidgets(this IServiceCollection services) =>
        services.AddUiKitData().AddUiKitLibrary(typeof(CommandPalette).Assembly);
}
