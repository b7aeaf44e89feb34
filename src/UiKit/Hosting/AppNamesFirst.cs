using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.ViewComponents;

namespace UiKit.Hosting;

/// <summary>Withdraws a kit component's name when the app has a view component of its own by that name. Its type and tag still reach it.</summary>
internal sealed class AppNamesFirst : IApplicationFeatureProvider<ViewComponentFeature>
{
    public void PopulateFeature(IEnumerable<ApplicationPart> parts, ViewComponentFeature feature)
    {
        var isKit = feature.ViewComponents.ToLookup(type => type.Assembly == typeof(UiComponent).Assembly);
        var taken = isKit[false].Select(ViewComponentConventions.GetComponentName).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var type in isKit[true].Where(type => taken.Contains(type.Name))) feature.ViewComponents.Remove(type);
    }
}
