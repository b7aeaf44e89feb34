using System.Reflection;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.ViewComponents;

namespace UiKit.Hosting;

/// <summary>
/// Lists every <see cref="UiComponent"/> among MVC's view components. A kit component gives up its name
/// to an app's view component of that name; its type and tag still reach it.
/// </summary>
internal sealed class ComponentDiscovery : IApplicationFeatureProvider<ViewComponentFeature>
{
    private static readonly Assembly Own = typeof(UiComponent).Assembly;

    public void PopulateFeature(IEnumerable<ApplicationPart> parts, ViewComponentFeature feature)
    {
        // With those that KitPartFactory left out, since it cannot tell one app in a process from another.
        var types = parts.OfType<IApplicationPartTypeProvider>()
            .SelectMany(part => part is AssemblyPart whole && whole.Assembly == Own ? whole.Types : part.Types);
        foreach (var type in types.Where(IsComponent).Except(feature.ViewComponents).ToList())
        {
            feature.ViewComponents.Add(type);
        }

        var isKit = feature.ViewComponents.ToLookup(type => type.Assembly == Own);
        var taken = isKit[false].Select(ViewComponentConventions.GetComponentName)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var type in isKit[true].Where(type => taken.Contains(type.Name))) feature.ViewComponents.Remove(type);
    }

    /// <summary>MVC's own conditions, with the base class in place of its suffix or attribute.</summary>
    private static bool IsComponent(TypeInfo type) =>
        type is { IsPublic: true, IsAbstract: false, ContainsGenericParameters: false }
        && type.IsSubclassOf(typeof(UiComponent))
        && !type.IsDefined(typeof(NonViewComponentAttribute));
}
