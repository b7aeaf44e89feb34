using System.Globalization;
using System.Text.Json;
using UiKit.Text;

namespace UiKit.Variants;

/// <summary>Axes whose values are strings, as the keys of a JavaScript object are.</summary>
internal static class DataAxes
{
    /// <summary>As in tailwind-variants, an axis with no value and no default reads as this.</summary>
    public const string Unset = "false";

    private const int AnyOther = 1;

    /// <summary>
    /// The second value matches nothing: it stands for a value that an undeclared axis has never heard of.
    /// </summary>
    public static Axis Create(string name) => new(name, [Unset, null]);

    public static Combination Select(
        CombinationTable table, IEnumerable<KeyValuePair<string, object?>> values, string owner)
    {
        var recipe = table.Recipe;
        var indexes = recipe.Axes.Length <= 64 ? stackalloc int[recipe.Axes.Length] : new int[recipe.Axes.Length];
        for (var i = 0; i < indexes.Length; i++) indexes[i] = recipe.Axes[i].Default;
        foreach (var (name, value) in values)
        {
            var axis = Names.IndexOf(recipe.AxisNames, name);
            if (axis < 0)
            {
                throw new VariantException(
                    $"{owner} has no axis {Hints.Quote(name)}. {Hints.Choices("axes", recipe.AxisNames, name)}");
            }

            if (value is not (null or JsonElement { ValueKind: JsonValueKind.Null }))
            {
                indexes[axis] = IndexOf(recipe.Axes[axis], KeyOf(value), owner);
            }
        }

        return table.For(indexes);
    }

    public static string KeyOf(object? value) => value switch
    {
        null or false or "" => Unset,
        true => "true",
        JsonElement { ValueKind: JsonValueKind.String } json => KeyOf(json.GetString()),
        JsonElement { ValueKind: JsonValueKind.Number } json => KeyOf(json.GetDouble()),
        JsonElement json => json.ValueKind == JsonValueKind.Null ? Unset : json.GetRawText(),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? Unset,
    };

    private static int IndexOf(Axis axis, string key, string owner)
    {
        var index = axis.Values.IndexOf(key);
        for (var i = 0; index < 0 && i < axis.Values.Length; i++)
        {
            if (Names.Loose.Equals((string?)axis.Values[i], key)) index = i;
        }

        if (index > 0 || (index == 0 && (axis.IsBoolean || !axis.IsDeclared))) return index;
        if (!axis.IsDeclared || (axis.IsBoolean && key == "true")) return AnyOther;
        var valid = axis.Values.OfType<string>().Skip(1).Concat(axis.IsBoolean ? ["true", Unset] : []).Distinct();
        throw new VariantException(
            $"{owner}'s axis '{axis.Name}' has no value {Hints.Quote(key)}. {Hints.Choices("values", valid, key)}");
    }
}
