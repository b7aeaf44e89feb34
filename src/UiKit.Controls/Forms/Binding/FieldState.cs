using System.Collections;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace UiKit.Controls;

/// <summary>What a field shows, from its props and, if it is bound, from the model and the post.</summary>
internal sealed class FieldState
{
    public FieldState(FieldComponent field)
    {
        Form = field.FindParent<Form>();
        Bound = field.For is null ? null : field.ReadField(field.For);
        Name = Bound?.Name ?? field.Name!;
        Label = field.Label ?? Bound?.Label ?? "";
        Hint = field.Hint ?? Metadata?.Description;
        Rules = Bound is null ? [] : BrowserRules.Of(Bound, Label);
        if (field.Required == false) Rules.Remove(BrowserRules.Required);
        if (field.Required == true)
        {
            Rules.TryAdd(BrowserRules.Required, field.Localize("The {0} field is required.", Label));
        }

        var hasRule = Rules.ContainsKey(BrowserRules.Required);
        IsRequired = field.Required ?? (hasRule || (Bound is not null && BrowserRules.IsRequired(Bound)));

        var showsThePost = Form?.ShowsThePost != false;
        Posted = showsThePost ? Bound?.PostedValues : null;
        var errors = showsThePost ? Bound?.Errors : null;
        Error = string.IsNullOrEmpty(field.Error) ? ErrorOf(errors) : field.Error;
        Values = Bound is null ? ItemsOf(field.Value) : ItemsOf(Bound.Value);
    }

    public Form? Form { get; }

    /// <summary>Null for a plain field.</summary>
    public UiModelField? Bound { get; }

    public ModelMetadata? Metadata => Bound?.Expression.Metadata;

    /// <summary>The type of one value, never nullable.</summary>
    public Type Type =>
        Metadata is null ? typeof(string) : (ValueTypes.ItemOf(Metadata) ?? Metadata).UnderlyingOrModelType;

    public bool IsList => Metadata is not null && ValueTypes.ItemOf(Metadata) is not null;

    public string Name { get; }

    public string Label { get; }

    public string? Hint { get; }

    public bool IsRequired { get; }

    public Dictionary<string, string> Rules { get; }

    /// <summary>Empty if there is none.</summary>
    public string Error { get; }

    /// <summary>What was sent, which is shown in place of <see cref="Values"/>.</summary>
    public IReadOnlyList<string>? Posted { get; }

    /// <summary>The model's value or items, without nulls.</summary>
    public IReadOnlyList<object> Values { get; }

    /// <summary>The one value to show, exactly.</summary>
    public string Text => Posted is [var sent, ..] ? sent : ModelText;

    private string ModelText => Values is [var value, ..] ? ValueTypes.TextOf(value) : "";

    private static object[] ItemsOf(object? value) => value switch
    {
        null => [],
        IEnumerable items and not (string or byte[]) => [.. items.OfType<object>()],
        _ => [value],
    };

    /// <summary>In the order that the browser also uses.</summary>
    private string ErrorOf(IReadOnlyList<string>? errors)
    {
        if (errors is null or []) return "";

        // For an empty number MVC says "The value '' is invalid", where it has the browser say that it is required.
        var isBlank = Posted is [var sent] && string.IsNullOrWhiteSpace(sent);
        var needsValue = Metadata?.IsReferenceOrNullableType == false;
        if (isBlank && needsValue && Rules.TryGetValue(BrowserRules.Required, out var required)) return required;
        return string.Join(' ', errors.Distinct().Order(StringComparer.Ordinal));
    }
}
