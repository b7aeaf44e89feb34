namespace UiKit.Variants;

/// <summary>Collects what a definition, an extension or a restyling adds to a recipe.</summary>
internal sealed class RecipeBuilder(Recipe parent, bool restyling)
{
    private readonly List<string> _slots = [.. parent.Slots];
    private readonly List<Rule> _rules = [.. parent.Rules];
    private readonly int _layer = restyling ? 1 + parent.Rules.Select(rule => rule.Layer).DefaultIfEmpty().Max() : 0;

    public List<Axis> Axes { get; } = [.. parent.Axes];

    public void AddSlot(string name)
    {
        if (!_slots.Contains(name)) _slots.Add(name);
    }

    /// <summary>The index of the named axis, which is created if it is new.</summary>
    public int AxisIndex(string name, Func<Axis> create)
    {
        var index = Axes.FindIndex(axis => axis.Name == name);
        if (index >= 0) return index;
        Axes.Add(create());
        return Axes.Count - 1;
    }

    public void Add(Tier tier, IEnumerable<(string Slot, string Classes)> classes) => Add(tier, [], _ => true, classes);

    public void Add(
        Tier tier,
        IEnumerable<int> axes,
        Func<object?[], bool> matches,
        IEnumerable<(string Slot, string Classes)> classes) =>
        _rules.Add(new Rule(_layer, tier, [.. axes], matches, [.. classes]));

    // The sort is stable, so within a tier a child's rules follow its parent's.
    public Recipe Build() => new(parent, [.. _slots], [.. Axes], [.. _rules.OrderBy(rule => (rule.Layer, rule.Tier))]);
}
