using UiKit.Previewing;
using UiKit.Rendering;
using UiKit.Text;

namespace UiKit.Previews;

/// <summary>A page of the gallery: a scenario, or the matrix of a component's variants built on one.</summary>
internal sealed record Entry(Scenario Scenario, bool IsMatrix)
{
    public Type Component => Scenario.Component;

    public string Title => IsMatrix ? "All variants" : Names.Sentence(Scenario.Name);

    /// <summary>Below the gallery's route.</summary>
    public string Path => $"{ComponentType.TagOf(Component)}/{(IsMatrix ? "all-variants" : Names.Kebab(Scenario.Name))}";

    /// <summary>The app's own components first, then its libraries', then the kit's.</summary>
    public static List<Entry> In(UiKitHost host) =>
    [
        .. host.Assemblies.Append(typeof(Entry).Assembly).Distinct().SelectMany(Scenario.In)
            .OrderBy(scenario => scenario.Component.Assembly == typeof(UiComponent).Assembly)
            .GroupBy(scenario => scenario.Component)
            .SelectMany(Of)
            .DistinctBy(entry => entry.Path),
    ];

    private static IEnumerable<Entry> Of(IGrouping<Type, Scenario> scenarios)
    {
        foreach (var scenario in scenarios) yield return new(scenario, false);
        var example = scenarios.FirstOrDefault(scenario => scenario.Method?.ReturnType is { } type && (type.GenericTypeArguments is [var awaited] ? awaited : type).IsAssignableTo(scenarios.Key));
        if (example is not null && Variant.Of(scenarios.Key).Count > 1) yield return new(example, true);
    }
}
