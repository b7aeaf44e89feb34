using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;

namespace UiKit.Controls;

/// <summary>
/// Shows a property's field, and validates it, only while another property has one of these values and shows itself.
/// A hidden field still posts. Its value is kept if it is valid, and is otherwise left out.
/// </summary>
/// <param name="property">The name of another property of the same class.</param>
/// <param name="values">Its values. A list or a set of flags needs to hold one of them; null stands for none.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class ShowWhenAttribute(string property, params object?[]? values) : Attribute, IPropertyValidationFilter
{
    /// <summary>The name of the property that decides.</summary>
    public string Property => property;

    /// <summary>The values for which the field shows.</summary>
    public IReadOnlyList<object?> Values { get; } = values ?? [null];

    /// <inheritdoc />
    public bool ShouldValidateEntry(ValidationEntry entry, ValidationEntry parentEntry) =>
        parentEntry.Model is null
        || (Condition.Of(entry.Metadata) ?? Condition.Of(this, parentEntry.Metadata)).HoldsFor(parentEntry.Model);
}
