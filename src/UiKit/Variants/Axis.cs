using System.Collections.Immutable;
using System.Reflection;

namespace UiKit.Variants;

/// <summary>
/// One dimension of a recipe. The first of its values stands for "unset": null for an enum, false for anything else.
/// </summary>
/// <param name="Name">What callers call it.</param>
/// <param name="Values">Enum members or booleans in the typed form; strings in the data form.</param>
internal sealed record Axis(string Name, ImmutableArray<object?> Values)
{
    /// <summary>The index that an unset axis takes.</summary>
    public int Default { get; init; }

    /// <summary>Typed form: where the value comes from.</summary>
    public PropertyInfo? Property { get; init; }

    /// <summary>
    /// Data form: whether the recipe lists its values.
    /// Otherwise only compounds or defaults mention it, and any value goes.
    /// </summary>
    public bool IsDeclared { get; init; }

    /// <summary>Data form: whether the recipe ever says true or false of it.</summary>
    public bool IsBoolean { get; init; }
}
