using System.ComponentModel.DataAnnotations;
using System.Globalization;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;

namespace UiKit.Controls;

/// <summary>
/// MVC's <c>data-val-*</c> rules, less those by which a browser would refuse what the server accepts.
/// </summary>
internal sealed class BrowserRules
{
    public const string Required = "data-val-required";

    private readonly Dictionary<string, string> _rules;
    private readonly ModelMetadata _metadata;

    private BrowserRules(UiModelField field) => (_rules, _metadata) = (new(field.Rules), field.Expression.Metadata);

    private Type Type => _metadata.UnderlyingOrModelType;

    public static Dictionary<string, string> Of(UiModelField field, string label)
    {
        var rules = new BrowserRules(field);
        if (!IsRequired(field)) rules.Drop(Required);
        if (rules.Type != typeof(string)) rules.Drop("data-val-regex", "data-val-equalto", "data-val-fileextensions");
        rules.FitRange();

        // An item of a list has no name but its type's.
        if (rules._metadata.MetadataKind != ModelMetadataKind.Property) rules.Rename(field.Label, label);
        return rules._rules;
    }

    /// <summary>Whether the server refuses it left empty. False and an empty list are values.</summary>
    public static bool IsRequired(UiModelField field)
    {
        var metadata = field.Expression.Metadata;
        if (ValueTypes.IsFile(metadata)) return metadata.IsRequired && field.Value is null;
        if (metadata.ModelType == typeof(bool) || metadata.IsFlagsEnum || ValueTypes.ItemOf(metadata) is not null)
        {
            return false;
        }

        return metadata.IsRequired && !TakesEmptyText(metadata);
    }

    private static bool TakesEmptyText(ModelMetadata metadata) =>
        metadata.ModelType == typeof(string)
        && !metadata.ConvertEmptyStringToNull
        && metadata.ValidatorMetadata.OfType<RequiredAttribute>().All(rule => rule.AllowEmptyStrings);

    /// <summary>Whether the attribute is that rule's message, or one of its settings.</summary>
    private static bool BelongsTo(string attribute, string rule) =>
        attribute.StartsWith(rule, StringComparison.Ordinal) && attribute.AsSpan(rule.Length) is [] or ['-', ..];

    private void Drop(params ReadOnlySpan<string> rules)
    {
        foreach (var (attribute, _) in _rules)
        {
            foreach (var rule in rules)
            {
                if (BelongsTo(attribute, rule)) _rules.Remove(attribute);
            }
        }
    }

    private void Rename(string typeName, string label)
    {
        foreach (var (name, message) in _rules.ToList())
        {
            _rules[name] = message.Replace(typeName, label, StringComparison.Ordinal);
        }
    }

    private void FitRange()
    {
        if (!_rules.TryGetValue("data-val-range", out var message)) return;

        // The usual way to say that a box must be ticked.
        if (_metadata.ModelType == typeof(bool) && _rules["data-val-range-min"] == bool.TrueString)
        {
            _rules[Required] = message;
        }

        if (!ValueTypes.IsNumber(Type))
        {
            Drop("data-val-range");
            return;
        }

        // With whole bounds, the server rounds a value before it compares.
        var hasWholeBounds = _metadata.ValidatorMetadata.OfType<RangeAttribute>()
            .Any(range => range.OperandType == typeof(int));
        if (!hasWholeBounds || ValueTypes.IsInteger(Type)) return;
        Shift("data-val-range-min", -0.5);
        Shift("data-val-range-max", 0.5);
    }

    private void Shift(string bound, double by) =>
        _rules[bound] = ValueTypes.TextOf(double.Parse(_rules[bound], CultureInfo.InvariantCulture) + by);
}
