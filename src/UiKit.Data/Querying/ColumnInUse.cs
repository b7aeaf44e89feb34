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
            : locale.Translate(declared.Label ?? Names.LabelOf(declared.Name));
    }

    public Column Declared { get; }

    public string Name => Declared.Name;

    public RowExpression Value => Declared.Value;

    public ModelMetadata Metadata { get; }

    public ValueFormat Format { get; }

    public string Label { get; }

    /// <summary>Amounts and dates start with the greatest.</summary>
    public TableSort FirstSort => new(Name, Value.Kind.IsNumber() || Value.Kind.IsDate());
}
