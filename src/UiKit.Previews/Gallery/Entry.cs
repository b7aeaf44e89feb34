using System.ComponentModel;
using System.Reflection;
using UiKit.Previewing;
using UiKit.Rendering;
using UiKit.Text;

namespace UiKit.Previews;

/// <summary>A scenario of the gallery, or the matrix of a component's variants built on one.</summary>
internal sealed record Entry(Scenario Scenario, bool IsMatrix)
{
    /// <summary>The order of the kit's own groups, which come after any of the app's.</summary>
    private static readonly string[] KitGroups =
        ["Actions", "Forms", "Navigation", "Overlays", "Data", "Feedback", "Content"];

    public Type Component => Scenario.Component;

    public string Title => IsMatrix ? "All variants" : Names.Sentence(Scenario.Name);

    public string Group =>
        Scenario.Owner?.GetCustomAttribute<CategoryAttribute>()?.Category ?? Component.Assembly.GetName().Name!;

    public string Tag => ComponentType.TagOf(Component);

    public string Slug => IsMatrix ? "all-variants" : Names.Kebab(Scenario.Name);

    /// <summary>Below the gallery's route.</summary>
    public string Path => $"{Tag}/{Slug}";

    /// <summary>By group and component, each starting with its default scenario.</summary>
    public static List<Entry> In(UiKitHost host) =>
    [
        .. host.Assemblies.Append(typeof(Entry).Assembly).Distinct().SelectMany(Scenario.In)
            .GroupBy(scenario => scenario.Component)
            .SelectMany(Of)
            .DistinctBy(entry => entry.Path)
            .GroupBy(entry => entry.Component)
            .OrderBy(entries => Array.IndexOf(KitGroups, entries.First().Group))
            .ThenBy(entries => entries.Key.Name, StringComparer.Ordinal)
            .SelectMany(entries => entries),
    ];

    private static IEnumerable<Entry> Of(IGrouping<Type, Scenario> scenarios)
    {
        foreach (var scenario in scenarios.OrderBy(scenario => scenario.Name != "Default"))
        {
            yield return new(scenario, false);
        }

        var example = scenarios.FirstOrDefault(MakesItsComponent);
        if (example is not null && Variant.Of(scenarios.Key).Count > 1) yield return new(example, true);
    }

    private static bool MakesItsComponent(Scenario scenario)
    {
        if (scenario.Method?.ReturnType is not { } returned) return false;
        var made = returned.GenericTypeArguments is [var awaited] ? awaited : returned;
        return made.IsAssignableTo(scenario.Component);
    }
}
