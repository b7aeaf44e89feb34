using System.Collections;
using System.ComponentModel.DataAnnotations;
using System.Globalization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;

namespace UiKit.Controls;

/// <summary>What a field shows, from its props and, if it is bound, from the model and the post.</summary>
internal sealed class FieldState
{
    /// <summary>What <c>[HiddenInput]</c> puts in a property's metadata.</summary>
    private const string HiddenHint = "HiddenInput";

    private readonly HttpContext _http;

    public FieldState(FieldComponent field)
    {
        _http = field.ViewContext.HttpContext;
        Form = field.FindParent<Form>();
        Bound = field.For is null ? null : field.ReadField(field.For);
        Name = Bound?.Name ?? field.Name!;
        Repeater = field.FindParent<Repeater>()?.Rows is { } rows && rows.Holds(Name) ? rows : null;
        Conditions = Bound is null ? null : FieldCondition.Of(Bound, field.ViewContext.ViewData.ModelExplorer);
        if (Bound is not null) EditorTemplate.NoteField(Bound, field.ViewContext);
        Label = field.Label ?? OwnLabel(field);
        Messages = new(field, Bound?.Label ?? Label, Label);
        Hint = field.Hint ?? Metadata?.Description;
        Rules = Bound is null ? [] : BrowserRules.Of(Bound, Messages);
        if (field.Required == false) Rules.Remove(BrowserRules.Required);
        if (field.Required == true)
        {
            Rules.TryAdd(BrowserRules.Required, field.Localize(FieldMessages.Required, Label));
        }

        var hasRule = Rules.ContainsKey(BrowserRules.Required);
        IsRequired = field.Required ?? (hasRule || (Bound is not null && BrowserRules.IsRequired(Bound)));

        var showsThePost = Form?.ShowsThePost != false;
        Posted = showsThePost ? Bound?.PostedValues : null;
        var errors = showsThePost ? Bound?.Errors : null;
        HasOwnError = errors?.Count > 0 && string.IsNullOrEmpty(field.Error);
        Error = HasOwnError ? ErrorOf(field, errors!) : field.Error ?? "";
        Values = Bound is null ? ItemsOf(field.Value) : ItemsOf(Bound.Value);
    }

    public HttpRequest Request => _http.Request;

    public Form? Form { get; }

    /// <summary>The rows that it is in one of.</summary>
    public RepeaterRows? Repeater { get; }

    /// <summary>Null for a plain field.</summary>
    public UiModelField? Bound { get; }

    public ModelMetadata? Metadata => Bound?.Expression.Metadata;

    /// <summary>That of one value, or of one item of a list.</summary>
    public ModelMetadata? ValueMetadata => Metadata is null ? null : ValueTypes.ItemOf(Metadata) ?? Metadata;

    /// <summary>The type of one value, never nullable.</summary>
    public Type Type => ValueMetadata?.UnderlyingOrModelType ?? typeof(string);

    /// <summary>The <see cref="DataType"/> that its annotations name, by a <c>[UIHint]</c> or otherwise.</summary>
    public DataType? DataType => DataTypeOf(Metadata?.TemplateHint) ?? DataTypeOf(Metadata?.DataTypeName);

    /// <summary>Whether its annotations say that nobody edits it.</summary>
    public bool IsHidden => Metadata is not null && IsHiddenBy(Metadata);

    /// <summary>Null if it always shows.</summary>
    public List<FieldCondition>? Conditions { get; }

    /// <summary>MVC reads a query in no culture.</summary>
    public bool IsInQuery => Form?.IsGet == true;

    /// <summary>The culture in which MVC will read a value of the app's own type.</summary>
    public CultureInfo Culture => IsInQuery ? CultureInfo.InvariantCulture : CultureInfo.CurrentCulture;

    public bool IsList => Metadata is not null && ValueTypes.ItemOf(Metadata) is not null;

    public string Name { get; }

    public string Label { get; }

    public FieldMessages Messages { get; }

    public string? Hint { get; }

    public bool IsRequired { get; }

    public Dictionary<string, string> Rules { get; }

    /// <summary>Empty if there is none.</summary>
    public string Error { get; private set; }

    /// <summary>Whether <see cref="Error"/> is the property's, and not one that the view gave.</summary>
    public bool HasOwnError { get; }

    /// <summary>What was sent, which is shown in place of <see cref="Values"/>.</summary>
    public IReadOnlyList<string>? Posted { get; }

    /// <summary>The model's value or items, without nulls.</summary>
    public IReadOnlyList<object> Values { get; }

    /// <summary>The values to show, exactly.</summary>
    public IReadOnlyList<string> Texts
    {
        get => field ??= [.. Posted?.Select(text => ReadNumber(text) ?? text) ?? Values.Select(TextOf)];
        set;
    }

    /// <summary>The first of those.</summary>
    public string Text => Texts is [var first, ..] ? first : "";

    /// <summary>How the number that was sent is formatted; null if it is exact.</summary>
    public NumberFormat? PostedFormat => PostedForm.FormatOf(_http.Request, Name, Type);

    public static bool IsHiddenBy(ModelMetadata metadata) =>
        metadata.TemplateHint == HiddenHint
        || (metadata as DefaultModelMetadata)?.Attributes.PropertyAttributes?
            .OfType<TimestampAttribute>().Any() == true;

    public string TextOf(object value) => ValueTypes.TextOf(value, Culture);

    /// <summary>Adds how to put the error right.</summary>
    public void Advise(string advice)
    {
        if (HasOwnError) Error += " " + advice;
    }

    private static DataType? DataTypeOf(string? name) =>
        name is not null && Enum.TryParse<DataType>(name, ignoreCase: true, out var type) ? type : null;

    private static object[] ItemsOf(object? value) => value switch
    {
        null => [],
        IEnumerable items and not (string or byte[]) => [.. items.OfType<object>()],
        _ => [value],
    };

    /// <summary>The app has no say in what the halves of a dictionary's entry are called.</summary>
    private string OwnLabel(FieldComponent field)
    {
        var isInPair = Metadata?.ContainerMetadata is { } container && ValueTypes.IsPair(container);
        if (isInPair) return field.Localize(Metadata!.PropertyName == "Key" ? "Key" : "Value");
        return Metadata is null ? "" : Labels.Of(Metadata);
    }

    /// <summary>In the order that the browser also uses.</summary>
    private string ErrorOf(FieldComponent field, IReadOnlyList<string> errors)
    {
        // For an empty number MVC says "The value '' is invalid", where it has the browser say that it is required.
        var isBlank = Posted is [var sent] && string.IsNullOrWhiteSpace(sent);
        var needsValue = Metadata?.IsReferenceOrNullableType == false;
        if (isBlank && needsValue && Rules.TryGetValue(BrowserRules.Required, out var required)) return required;
        var messages = errors
            .Select(error => FileRules.Translate(field, Metadata, error) ?? Refusals.Translate(field, error))
            .Select(error => Messages.Localize(error, Posted));
        return string.Join(' ', messages.Distinct().Order(StringComparer.Ordinal));
    }

    private string? ReadNumber(string posted) => ValueTypes.IsNumber(Type) ? PostedFormat?.Read(posted) : null;
}
