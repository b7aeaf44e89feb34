using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>A column as one user gets it.</summary>
internal sealed class ColumnInUse
{
    public ColumnInUse(Column declared, IModelMetadataProvider provider, Locale locale)
    {
        (Declared, Metadata) = (declared, declared.Value.MetadataIn(provider));
        Format = new(Metadata, locale, declared.Style);
        Label = declared.Label is { } given ? locale.Translate(given) : DefaultLabel(provider, locale);
        if (declared.Editor is { Choices: null } && Format.Markup is not null)
        {
            throw new InvalidOperationException(
                $"The column '{Name}' holds markup, which a cell cannot edit. Remove Editable, and edit it in a form.");
        }
    }

    public Column Declared { get; }

    public string Name => Declared.Name;

    public RowExpression Value => Declared.Value;

    public ModelMetadata Metadata { get; }

    public ValueFormat Format { get; }

    public string Label { get; }

    /// <summary>Amounts and dates start with the greatest.</summary>
    public TableSort FirstSort => new(Name, Value.Kind.IsNumber() || Value.Kind.IsDate());

    /// <summary>As a form's field has it. The key of its translation has no capitals but the first.</summary>
    private static string InWords(string name, string? property, Locale locale)
    {
        var key = Names.LabelOf(name);
        var translated = locale.Translate(key);
        return translated != key || property is null ? translated : Labels.InWords(property);
    }

    private string DefaultLabel(IModelMetadataProvider provider, Locale locale)
    {
        var (property, isNamed) = (Value.Property?.Member.Name, Declared.GivenName is not null);
        var displayName = Metadata.MetadataKind == ModelMetadataKind.Property ? Metadata.DisplayName : null;
        if (Value.Owner is not { Name: { } ownerName } owner)
        {
            return displayName ?? InWords(Name, isNamed ? null : property, locale);
        }

        // The display name of Customer.Name says nothing of the customer.
        if (isNamed) return InWords(Name, null, locale);
        var standsForItsOwner = property is "Name" or "Title" or "FullName" or "DisplayName";
        var saysMore = displayName is not null && !(standsForItsOwner && displayName == Labels.InWords(property!));
        if (saysMore) return displayName!;
        return standsForItsOwner
            ? owner.MetadataIn(provider).DisplayName ?? InWords(ownerName, owner.Property!.Member.Name, locale)
            : InWords(Name, Name == Value.Name ? property : null, locale);
    }
}
