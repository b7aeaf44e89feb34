using System.Globalization;
using UiKit.Rendering;
using UiKit.Variants;

namespace UiKit.Previewing;

/// <summary>Props that select one value of an axis, or one compound.</summary>
internal sealed record Variant((Prop Prop, object Value)[] Settings)
{
    /// <summary>The axes that it sets: "Color", or "Border and Color".</summary>
    public string Group =>
        Settings.Length == 0 ? "Default" : string.Join(" and ", Settings.Select(setting => setting.Prop.Property.Name));

    public string Label => string.Join(", ", Settings.Select(setting => setting.Value is bool
        ? $"{setting.Prop.Name} = {DataAxes.KeyOf(setting.Value)}"
        : TextOf(setting.Value)));

    /// <summary>Safe in a file name: <c>Border-True_Color-Dark</c>.</summary>
    public string Name => Settings.Length == 0
        ? "Default"
        : string.Join('_', Settings.Select(setting => $"{setting.Prop.Property.Name}-{TextOf(setting.Value)}"));

    /// <summary>
    /// Every value of every axis that a caller can set, then every combination that a compound matches.
    /// </summary>
    public static IReadOnlyList<Variant> Of(Type component)
    {
        var recipe = ComponentStyles.RecipeOf(component);
        var props = new PropSet(component);
        var choices = recipe.Axes.Select(axis => ChoicesOf(axis, props)).ToList();
        var singles = choices.SelectMany(axis => axis.Select(choice => new[] { choice }));
        var compounds =
            from rule in recipe.Rules
            where rule.Axes.Length > 1
            from row in EveryRow(rule.Axes.Select(axis => choices[axis]))
            where rule.Matches([.. recipe.Axes.Select(axis => Array.Find(row, choice => choice.Axis == axis)?.Key)])
            select row;
        var all = singles.Concat(compounds)
            .Select(row => new Variant([.. row.Select(choice => (choice.Prop, choice.Value))]))
            .DistinctBy(variant => variant.Name)
            .ToList();
        return all.Count == 0 ? [new([])] : all;
    }

    public UiComponent ApplyTo(UiComponent example)
    {
        var copy = example.Copy();
        foreach (var (prop, value) in Settings) prop.Set(copy, value);
        return copy;
    }

    /// <summary>Each way of taking one choice from each axis.</summary>
    private static IEnumerable<Choice[]> EveryRow(IEnumerable<List<Choice>> axes)
    {
        IEnumerable<Choice[]> rows = [[]];
        foreach (var axis in axes) rows = rows.SelectMany(row => axis.Select(Choice[] (choice) => [.. row, choice]));
        return rows;
    }

    private static string? TextOf(object value) => Convert.ToString(value, CultureInfo.InvariantCulture);

    private static List<Choice> ChoicesOf(Axis axis, PropSet props) => props.Find(axis.Name) is not { } prop ? [] :
    [
        .. from key in axis.Values.OfType<object>().Concat(axis.IsBoolean ? ["true"] : []).Distinct()
           where key is not DataAxes.Unset || axis.IsBoolean
           let value = Conversions.To(prop.Type, key)
           where value is not null
           select new Choice(axis, key, prop, value),
    ];

    /// <summary>One value of an axis, as the recipe knows it and as the prop takes it.</summary>
    private sealed record Choice(Axis Axis, object Key, Prop Prop, object Value);
}
