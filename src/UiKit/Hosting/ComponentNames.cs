using System.Collections.Concurrent;
using Microsoft.AspNetCore.Mvc.ViewComponents;

namespace UiKit.Hosting;

/// <summary>
/// Asks MVC which class a name stands for. Only names that it knows are remembered, which bounds the cache.
/// </summary>
internal sealed class ComponentNames(IViewComponentSelector selector)
{
    private readonly ConcurrentDictionary<string, Type?> _known = new();

    /// <summary>The class if it is a <see cref="UiComponent"/>; null for any other view component, or none.</summary>
    public Type? Find(string name)
    {
        if (_known.TryGetValue(name, out var known)) return known;
        if (selector.SelectComponent(name)?.TypeInfo is not { } type) return null;
        return _known[name] = type.IsSubclassOf(typeof(UiComponent)) ? type : null;
    }
}
