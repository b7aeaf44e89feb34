using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;
using Microsoft.Extensions.Options;

namespace UiKit.Admin;

/// <summary>
/// MVC's metadata for a field, from its property's attributes and from the EF Core model.
/// The kit's controls and MVC's binders and validators then treat it as they do any property.
/// </summary>
internal sealed class FieldMetadata(InputField described)
{
    /// <summary>For a control that must have a value.</summary>
    public ModelMetadata Required => field ??= Create(ShownType, [.. ClientRules, new RequiredAttribute()]);

    /// <summary>For a control that may be left empty.</summary>
    public ModelMetadata Optional =>
        field ??= Create(ShownType.OrNull(), ClientRules.Where(rule => rule is not RequiredAttribute));

    /// <summary>For a stored value that today's rules would refuse, and for binding, which keeps blank text.</summary>
    public ModelMetadata Unchecked => field ??= Create(
        ShownType.OrNull(), [new DisplayFormatAttribute { ConvertEmptyStringToNull = false }, .. Kinds]);

    /// <summary>For showing the value.</summary>
    public ModelMetadata Display => field ??= Create(ShownType.OrNull(), Kinds);

    /// <summary>For the control of an <see cref="UploadField"/>.</summary>
    public ModelMetadata Upload => field ??= Create(typeof(IFormFile), [((UploadField)described).Limits]);

    public IModelBinder Binder => field ??= Services.GetRequiredService<IModelBinderFactory>().CreateBinder(
        new() { Metadata = Unchecked, BindingInfo = new() { BindingSource = BindingSource.Form } });

    private ValueField? Value => described as ValueField;

    private Type ShownType => Value?.ShownType ?? typeof(string);

    private IServiceProvider Services => described.Resource.Catalog.Services;

    private ModelMetadata Stored => field ??= Create(Value!.Property.ClrType, Rules);

    private IModelValidator[] Validators => field ??= CreateValidators();

    private IEnumerable<object> Rules => Value is null
        ? described.Attributes.OfType<RequiredAttribute>()
        : described.Attributes.OfType<ValidationAttribute>()
            .Where(rule => rule is not RemoteAttributeBase)
            .Append(new FitsColumnAttribute(Value));

    /// <summary>The attributes of a converted property are about its own type, which the browser never has.</summary>
    private IEnumerable<object> ClientRules =>
    [
        .. Value is { Stored.IsConverted: true } ? [] : Rules.Where(rule => rule is not CompareAttribute),
        .. DataTypes,
    ];

    /// <summary>What says how the value is shown.</summary>
    private IEnumerable<object> Kinds => Value?.Markup is { } markup ? [.. DataTypes, markup] : DataTypes;

    private IEnumerable<DataTypeAttribute> DataTypes
    {
        get
        {
            if (Value is null) yield break;
            if (Value.IsDay) yield return new(DataType.Date);
            if (Value.Settings.IsMoney) yield return new(DataType.Currency);
            var own = described.Attribute<DataTypeAttribute>();
            if (own is { DataType: not DataType.Custom }) yield return new(own.DataType);
        }
    }

    /// <summary>The messages of the rules that a property's value breaks.</summary>
    /// <param name="value">The value.</param>
    /// <param name="owner">The object that has the property.</param>
    /// <param name="action">The request.</param>
    public IEnumerable<string> ErrorsOf(object? value, object owner, ActionContext action)
    {
        var context = new ModelValidationContext(action, Stored, described.Resource.Catalog.Metadata, owner, value);
        return Validators.SelectMany(validator => validator.Validate(context)).Select(result => result.Message);
    }

    private IModelValidator[] CreateValidators()
    {
        var context = new ModelValidatorProviderContext(
            Stored, [.. Stored.ValidatorMetadata.Select(rule => new ValidatorItem(rule))]);
        foreach (var provider in Services.GetRequiredService<IOptions<MvcOptions>>().Value.ModelValidatorProviders)
        {
            provider.CreateValidators(context);
        }

        return [.. context.Results.Select(item => item.Validator).OfType<IModelValidator>()];
    }

    private DefaultModelMetadata Create(Type type, IEnumerable<object> rules)
    {
        var (property, catalog) = (described.Properties[^1], described.Resource.Catalog);
        object?[] attributes =
        [
            .. rules.Where((rule, place) =>
                rule is not RequiredAttribute || !rules.Take(place).Any(each => each is RequiredAttribute)),
            described.Settings.Template is { } template ? new UIHintAttribute(template) : null,
            .. described.Attributes.Where(each =>
                each is DisplayAttribute or DisplayNameAttribute or DisplayFormatAttribute or UIHintAttribute),
            new DisplayNameAttribute(described.Settings.Label ?? Names.InWords(property.Name)),
        ];

        // MVC caches validators by property, so each variant has one of its own.
        var own = new DescribedProperty(property.Name, type, [.. attributes.OfType<Attribute>()]);
        var details = new DefaultMetadataDetails(
            ModelMetadataIdentity.ForProperty(own, type, property.DeclaringType.ClrType),
            ModelAttributes.GetAttributesForProperty(typeof(object), own, type));
        return new(
            catalog.Metadata,
            Services.GetRequiredService<ICompositeMetadataDetailsProvider>(),
            details,
            Services.GetRequiredService<IOptions<MvcOptions>>().Value.ModelBindingMessageProvider);
    }
}
