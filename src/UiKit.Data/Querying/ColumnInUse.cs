using System.Linq.Expressions;
using System.Reflection;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>A column as one reader gets it.</summary>
internal sealed class ColumnInUse
{
    public ColumnInUse(Column declared, IModelMetadataProvider provider, Locale locale)
    {
        var owner = declared.Value.Property is { Member: PropertyInfo, Expression: { } of } ? of.Type : null;
        var property = owner is null
            ? null
            : provider.GetMetadataForType(owner).Properties[declared.Value.Property!.Member.Name];
        Declared = declared;
        Metadata = property ?? provider.GetMetadataForType(declared.Value.Type);
        Format = new(Metadata, locale, declared.Style);

        // The display name of Customer.Name says nothing of the customer.
        var isRenamed = declared.GivenName is not null && declared.Value.Property?.Expression is MemberExpression;
        var fromModel = isRenamed ? null : property?.DisplayName;
        Label = fromModel is not null && declared.Label is null
            ? fromModel
            : declared.Label is { } given ? locale.Translate(given) : OwnLabel(declared, locale);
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
    private static string OwnLabel(Column column, Locale locale)
    {
        var key = Names.LabelOf(column.Name);
        var translated = locale.Translate(key);
        if (translated != key) return translated;
        if (column is not { GivenName: null, Value.Property.Member.Name: var name }) return translated;
        return Labels.InWords(name);
    }
}
