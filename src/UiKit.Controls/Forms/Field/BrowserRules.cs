using System.ComponentModel.DataAnnotations;
using System.Globalization;
using Microsoft.AspNetCore.Mvc.ModelBinding;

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

    /// <summary>By a validator that the metadata knows nothing of, such as FluentValidation's.</summary>
    private bool IsRequiredByAnother => !_metadata.IsRequired && _rules.ContainsKey(Required);

    private Type Type => _metadata.UnderlyingOrModelType;

    public static Dictionary<string, string> Of(UiModelField field, FieldMessages messages)
    {
        var rules = new BrowserRules(field);
        if (!IsRequired(field, rules.IsRequiredByAnother)) rules.Drop(Required);
        if (rules.Type != typeof(string)) rules.Drop("data-val-regex", "data-val-equalto", "data-val-fileextensions");
        rules.FitRange();
        rules.FitPattern();
        rules.Reword(messages);
        return rules._rules;
    }

    /// <summary>Whether the server refuses it left empty. False and an empty list are values.</summary>
    public static bool IsRequired(UiModelField field, bool isByAnother = false)
    {
        var metadata = field.Expression.Metadata;
        var isRequired = metadata.IsRequired || isByAnother;
        if (ValueTypes.IsFile(metadata)) return isRequired && field.Value is null;
        if (metadata.ModelType == typeof(bool) || metadata.IsFlagsEnum || ValueTypes.ItemOf(metadata) is not null)
        {
            return false;
        }

        return isRequired && !TakesEmptyText(metadata);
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

    private void Reword(FieldMessages messages)
    {
        foreach (var (name, message) in _rules)
        {
            // A rule's settings have a further dash.
            if (name.AsSpan().Count('-') == 2) _rules[name] = messages.Localize(message);
        }
    }

    private void FitPattern()
    {
        if (!_rules.TryGetValue("data-val-regex-pattern", out var pattern)) return;
        var isWhole = _metadata.ValidatorMetadata.OfType<RegularExpressionAttribute>()
            .Any(rule => rule.Pattern == pattern);
        if (!isWhole) _rules["data-val-regex-anywhere"] = "true";
    }

    private void FitRange()
    {
        if (!_rules.TryGetValue("data-val-range", out var message)) return;

        // The usual way to say that a box must be checked.
        if (_metadata.ModelType == typeof(bool) && _rules.GetValueOrDefault("data-val-range-min") == bool.TrueString)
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
