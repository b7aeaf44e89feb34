using System.Collections;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;

namespace UiKit.Controls;

/// <summary>A <see cref="ShowWhenAttribute"/> with its deciding property. ShowWhen.cshtml.js is its twin.</summary>
internal sealed class Condition
{
    private static readonly ConditionalWeakTable<ModelMetadata, StrongBox<Condition?>> Known = [];

    private Condition(ModelMetadata decider, IEnumerable<object?> values) =>
        (Decider, Texts) = (decider, [.. values.Select(TextOf)]);

    public ModelMetadata Decider { get; }

    /// <summary>The values, as fields write them.</summary>
    public string[] Texts { get; }

    /// <summary>Null if the property always shows.</summary>
    public static Condition? Of(ModelMetadata property) => Known.GetValue(property, static property =>
        new(AttributeOf(property) is { } when ? Of(when, property.ContainerMetadata!) : null)).Value;

    public static Condition Of(ShowWhenAttribute when, ModelMetadata owner)
    {
        var decider = Find(when, owner);
        var type = (ValueTypes.ItemOf(decider) ?? decider).UnderlyingOrModelType;
        if (when.Values.Count == 0 || !when.Values.All(value => CanBe(type, value)))
        {
            throw Mistake(when, owner, $"needs one or more values of the type {type.Name}.");
        }

        var seen = new HashSet<ModelMetadata>();
        for (var next = decider; AttributeOf(next) is { } further; next = Find(further, owner))
        {
            if (!seen.Add(next)) throw Mistake(when, owner, "depends on itself. Remove one of the conditions.");
        }

        return new(decider, when.Values);
    }

    public bool HoldsFor(object owner)
    {
        if (Of(Decider)?.HoldsFor(owner) == false) return false;
        var value = Decider.PropertyGetter!(owner);
        if (Decider.IsFlagsEnum && value is not null) return Array.Exists(Texts, text => HasFlag(value, text));

        var items = value is IEnumerable many and not string ? many.Cast<object?>().DefaultIfEmpty() : [value];
        return items.Any(item => Texts.Contains(TextOf(item)));
    }

    private static string TextOf(object? value) => value switch
    {
        null => "",
        decimal number => ValueTypes.TextOf((double)number),
        _ => ValueTypes.TextOf(value),
    };

    private static bool HasFlag(object value, string flag) => Int128.TryParse(flag, out var bits)
        && (bits == 0 ? TextOf(value) == "0" : (Int128.Parse(TextOf(value), null) & bits) == bits);

    /// <summary>An attribute cannot hold a decimal or a Guid, so those are written as a number or as text.</summary>
    private static bool CanBe(Type type, object? value) =>
        value is null || type.IsInstanceOfType(value)
        || (ValueTypes.IsNumber(type) ? ValueTypes.IsNumber(value.GetType()) : value is string && !IsChosen(type));

    private static bool IsChosen(Type type) => type.IsEnum || type == typeof(bool);

    private static ShowWhenAttribute? AttributeOf(ModelMetadata property) => property.ContainerMetadata is null
        ? null
        : new[] { property, ValueTypes.ParameterOf(property) }.OfType<DefaultModelMetadata>()
            .SelectMany(each => each.Attributes.Attributes)
            .OfType<ShowWhenAttribute>()
            .FirstOrDefault();

    private static ModelMetadata Find(ShowWhenAttribute when, ModelMetadata owner) =>
        owner.Properties[when.Property]
        ?? throw Mistake(when, owner, "does not name a property of that class. Write the name with nameof.");

    private static PropException Mistake(ShowWhenAttribute when, ModelMetadata owner, string what) =>
        new($"[ShowWhen(\"{when.Property}\")] in {owner.ModelType.Name} {what}");
}
