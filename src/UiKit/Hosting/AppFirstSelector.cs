using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc.ViewComponents;
using Microsoft.Extensions.DependencyInjection;
using UiKit.Rendering;

namespace UiKit.Hosting;

/// <summary>
/// Settles a name that several view components have: the kit's yields to anyone's, and a library's
/// <see cref="UiComponent"/> to the app's. The others keep their full names.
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
        bool IsApps(ViewComponentDescriptor component) => component.TypeInfo.Assembly.GetName().Name == app;
        foreach (var sameName in all.GroupBy(component => component.ShortName, StringComparer.OrdinalIgnoreCase))
        {
            if (sameName.Count() == 1) continue;
            var rivals = sameName.Where(component => !Kit.Has(component.TypeInfo)).ToList();
            if (rivals.Exists(IsApps))
            {
                rivals.RemoveAll(rival => !IsApps(rival) && rival.TypeInfo.IsSubclassOf(typeof(UiComponent)));
            }

            if (rivals is [var winner]) winners[sameName.Key] = winner;
        }

        return winners;
    }
}
