using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace UiKit.Controls;

/// <summary>
/// The base class of attributes which say that a string holds markup, such as <c>[UiRichText]</c>.
/// <c>ui-field</c>, <c>ui-value</c>, the grid and the admin ask the attribute how to edit and show the value.
/// </summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
public abstract class UiMarkupAttribute : ValidationAttribute
{
    /// <summary>Returns the attribute of a property or a parameter, or null if it has none.</summary>
    public static UiMarkupAttribute? Of(ModelMetadata? metadata) => metadata?.ModelType == typeof(string)
        ? (ValueTypes.ParameterOf(metadata) ?? metadata).ValidatorMetadata.OfType<UiMarkupAttribute>().FirstOrDefault()
        : null;

    /// <summary>Creates the field that edits the markup.</summary>
    public abstract FieldComponent CreateField();

    /// <summary>Creates the component that shows the markup.</summary>
    public abstract UiComponent CreateView(string markup);

    /// <summary>Returns valid markup without anything that is not allowed, for a value that no field has posted.</summary>
    public abstract string Clean(string markup);

    /// <summary>Returns the text without its markup, as for a cell or a message.</summary>
    public abstract string TextOf(string markup);
}
