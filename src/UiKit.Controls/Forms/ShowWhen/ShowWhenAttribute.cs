using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;

namespace UiKit.Controls;

/// <summary>Shows and validates a property's field only while another property has one of the given values.</summary>
/// <remarks>
/// The other property must be visible too. A hidden field is still posted.
/// Its value is bound if it is valid, and is discarded otherwise.
/// </remarks>
/// <param name="property">The name of another property of the same class.</param>
/// <param name="values">
/// The values that show the field. A list or a flags enum must contain one of them. Null means no value.
/// </param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class ShowWhenAttribute(string property, params object?[]? values) : Attribute, IPropertyValidationFilter
{
    /// <summary>The name of the property that controls the field.</summary>
    public string Property => property;

    /// <summary>The values for which the field is shown.</summary>
    public IReadOnlyList<object?> Values { get; } = values ?? [null];

    /// <inheritdoc />
    public bool ShouldValidateEntry(ValidationEntry entry, ValidationEntry parentEntry) =>
        parentEntry.Model is null
        || (Condition.Of(entry.Metadata) ?? Condition.Of(this, parentEntry.Metadata)).HoldsFor(parentEntry.Model);
}
