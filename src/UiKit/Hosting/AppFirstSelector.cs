using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc.ViewComponents;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Hosting;

/// <summary>
/// Gives a name to the app's view component where a library's component has it too. The other keeps its full name.
/// </summary>
internal sealed class AppFirstSelector(IServiceProvider services, IViewComponentSelector stock) : IViewComponentSelector
{
    private Dictionary<string, ViewComponentDescriptor> Contested => field ??= FindContested();

    public ViewComponentDescriptor SelectComponent(string componentName) =>
        Contested.GetValueOrDefault(componentName) ?? stock.SelectComponent(componentName);

    private Dictionary<string, ViewComponentDescriptor> FindContested()
    {
        var app = services.GetService<IWebHostEnvironment>()?.ApplicationName;
        var all = services.GetRequiredService<IViewComponentDescriptorCollectionProvider>().ViewComponents.Items;
        var winners = new Dictionary<string, ViewComponentDescriptor>(StringComparer.OrdinalIgnoreCase);
        foreach (var sameName in all.GroupBy(component => component.ShortName, StringComparer.OrdinalIgnoreCase))
        {
            var isApps = sameName.ToLookup(component => component.TypeInfo.Assembly.GetName().Name == app);
            var othersYield = isApps.Contains(false)
                && isApps[false].All(component => component.TypeInfo.IsSubclassOf(typeof(UiComponent)));
            if (othersYield && isApps[true].ToList() is [var own]) winners[sameName.Key] = own;
        }

        return winners;
    }
}
