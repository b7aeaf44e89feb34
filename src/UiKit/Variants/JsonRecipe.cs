using System.Collections.Immutable;
using System.Text.Json;
using static UiKit.Variants.RecipeJson;

namespace UiKit.Variants;

/// <summary>
/// Reads a tailwind-variants recipe, down to the corners where that library's behavior is surprising.
/// </summary>
internal sealed class JsonRecipe
{
    private readonly RecipeBuilder _builder;
    private readonly OrderedDictionary<string, JsonElement> _recipe;
    private readonly bool _hasSlots;

    // Kept beside the builder's axes so that loading stays linear in the size of the recipe.
    private readonly Dictionary<string, (int Index, OrderedDictionary<string, int> Values)> _axes = [];

    private JsonRecipe(JsonElement recipe, Recipe parent, bool restyling)
    {
        _recipe = Members(recipe, "the top level");
        if (Part("extend") is { ValueKind: not (JsonValueKind.Undefined or JsonValueKind.Null) } extend)
        {
            parent = new JsonRecipe(extend, parent, restyling).Build();
        }

        _builder = new RecipeBuilder(parent, restyling);
        _hasSlots = Part("slots").ValueKind == JsonValueKind.Object || parent.Slots.Length > 1;
        foreach (var (index, axis) in parent.Axes.Index()) _axes[axis.Name] = (index, IndexValues(axis));
    }

    public static Recipe Read(string json, Recipe parent, bool restyling = false)
    {
        using var document = Parse(json);
        try
        {
            return new JsonRecipe(document.RootElement, parent, restyling).Build();
        }
        catch (InvalidOperationException error) when (error is not UiKitException)
        {
            throw new VariantException($"The recipe holds a string with a broken \\u escape. {error.Message}", error);
        }
    }

    private static OrderedDictionary<string, int> IndexValues(Axis axis) =>
        new(axis.Values.Select((value, index) => KeyValuePair.Create((string?)value ?? "", index)));

    private JsonElement Part(string name) => _recipe.GetValueOrDefault(name);

    private Recipe Build()
    {
        ReadSlots();
        ReadVariants();

        // A recipe with neither slots nor variants is its base alone.
        if (_hasSlots || _axes.Count > 0) ReadCompounds("compoundVariants", Tier.Compound);
        if (_hasSlots) ReadCompounds("compoundSlots", Tier.CompoundSlots);
        foreach (var (name, value) in Members(Part("defaultVariants"), "defaultVariants"))
        {
            var (axis, position) = Mention(name, DataAxes.KeyOf(value));
            _builder.Axes[axis] = _builder.Axes[axis] with { Default = position };
        }

        foreach (var (index, values) in _axes.Values)
        {
            var keys = values.Keys.Select(key => key == "" ? null : key);
            _builder.Axes[index] = _builder.Axes[index] with { Values = [.. keys] };
        }

        return _builder.Build();
    }

    private void ReadSlots()
    {
        var slots = Members(Part("slots"), "slots");
        slots.TryAdd(Recipe.RootSlot, Part("base"));
        foreach (var slot in slots.Keys) _builder.AddSlot(slot);
        _builder.Add(Tier.Base, slots.Select(slot => (slot.Key, ClassesOf(slot.Value))));
    }

    private void ReadVariants()
    {
        foreach (var (name, values) in Members(Part("variants"), "variants"))
        {
            var axis = Mention(name, null).Axis;
            foreach (var (key, classes) in Members(values, $"variants.{name}"))
            {
                if (key != "") Mention(name, key);
                _builder.Axes[axis] = _builder.Axes[axis] with { IsDeclared = true };
                _builder.Add(Tier.Variant, [axis], chosen => key.Equals(chosen[axis]), BySlot(classes));
            }
        }
    }

    private void ReadCompounds(string part, Tier tier)
    {
        foreach (var (index, item) in Items(Part(part), part).Index())
        {
            var members = Members(item, $"{part}[{index}]");
            JsonElement[] classes = [Take(members, "class"), Take(members, "className")];
            var bySlot = tier == Tier.Compound
                ? classes.SelectMany(BySlot)
                : Items(Take(members, "slots"), $"{part}[{index}].slots")
                    .SelectMany(slot => classes.Select(value => (slot.ToString(), ClassesOf(value))));
            var conditions = members.Select(member => Condition(member.Key, member.Value)).ToImmutableArray();
            bool Matches(object?[] chosen) =>
                conditions.All(condition => chosen[condition.Axis] is string key && condition.AnyOf.Contains(key));
            _builder.Add(tier, conditions.Select(condition => condition.Axis), Matches, bySlot);
        }
    }

    private (int Axis, HashSet<string> AnyOf) Condition(string name, JsonElement value)
    {
        HashSet<string> keys = value.ValueKind == JsonValueKind.Array
            ? [.. value.EnumerateArray().Select(item => DataAxes.KeyOf(item))]
            : [DataAxes.KeyOf(value)];
        foreach (var key in keys) Mention(name, key);
        return (Mention(name, null).Axis, keys);
    }

    /// <summary>
    /// Makes an axis and a value known, since compounds and defaults may use ones that <c>variants</c> never declares.
    /// </summary>
    private (int Axis, int Position) Mention(string name, string? key)
    {
        if (!_axes.TryGetValue(name, out var axis))
        {
            _builder.Axes.Add(DataAxes.Create(name));
            _axes[name] = axis = (_builder.Axes.Count - 1, IndexValues(_builder.Axes[^1]));
        }

        if (key is null) return (axis.Index, 0);
        if (key is "true" or "false") _builder.Axes[axis.Index] = _builder.Axes[axis.Index] with { IsBoolean = true };
        axis.Values.TryAdd(key, axis.Values.Count);
        return (axis.Index, axis.Values[key]);
    }

    private IEnumerable<(string, string)> BySlot(JsonElement classes)
    {
        var isBySlot = _hasSlots && classes.ValueKind == JsonValueKind.Object;
        return isBySlot
            ? Members(classes, "classes").Select(slot => (slot.Key, ClassesOf(slot.Value)))
            : [(Recipe.RootSlot, ClassesOf(classes))];
    }
}
