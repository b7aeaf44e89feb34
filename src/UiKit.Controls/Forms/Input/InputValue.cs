using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace UiKit.Controls;

/// <summary>
/// The type and the text of an input.
/// A browser empties an input whose text does not fit its type, so that one is plain text.
/// </summary>
internal sealed partial class InputValue
{
    private readonly FieldState _state;

    public InputValue(FieldState state, string? askedType)
    {
        _state = state;
        var wanted = string.IsNullOrEmpty(askedType) ? TypeOf(state) : askedType.ToLowerInvariant();
        var isTime = wanted is "date" or "month" or "time" or "datetime-local";
        var exact = wanted == "password" ? "" : state.Text;
        var shown = isTime && ValueTypes.IsTime(state.Type) ? TimeText.Shown(exact, wanted) ?? exact : exact;

        Type = shown.Length == 0 || Fits(wanted, shown) ? wanted : "text";
        InputMode = Type == wanted
            ? null
            : wanted switch { "number" => "decimal", "email" or "url" => wanted, _ => null };
        Text = Type == wanted ? shown : exact;
        Exact = Text == exact ? null : exact;

        // What people type into plain text is in their own culture.
        var isTyped = Type is "text" or "search" or "tel";
        var hasCulture = ValueTypes.IsNumber(state.Type) || ValueTypes.IsTime(state.Type);
        IsInvariant = hasCulture && !isTyped;
        var isReadInCulture = isTyped && state.Form?.IsGet != true;
        if (isReadInCulture && state is { Posted: null, Values: [var value] } && ValueTypes.IsNumber(state.Type))
        {
            Text = Convert.ToString(value, CultureInfo.CurrentCulture) ?? "";
        }
    }

    public string Type { get; }

    public string Text { get; }

    /// <summary>The whole of a date or time, if the input holds only a part.</summary>
    public string? Exact { get; }

    public bool IsInvariant { get; }

    public string? InputMode { get; }

    /// <summary>Without it a browser takes only whole numbers and whole minutes.</summary>
    public string? Step => Type switch
    {
        "number" when !ValueTypes.IsInteger(_state.Type) => "any",
        "time" or "datetime-local" when Text.Count(letter => letter == ':') > 1 => "any",
        _ => null,
    };

    /// <summary>What the server's binder says of text that it cannot read.</summary>
    public void AddRules()
    {
        if (_state.Metadata is not { ModelBindingMessageProvider: var messages } || !IsInvariant) return;
        _state.Rules.TryAdd("data-val-number", messages.UnknownValueIsInvalidAccessor(_state.Label));
        if (ValueTypes.NumberOf(_state.Type) is not { IsInteger: true } number) return;

        _state.Rules["data-val-integer"] = messages.AttemptedValueIsInvalidAccessor("{0}", _state.Bound!.Label);
        if (number.Least is not null) _state.Rules["data-val-integer-min"] = number.Least;
        if (number.Greatest is not null) _state.Rules["data-val-integer-max"] = number.Greatest;
    }

    private static string TypeOf(FieldState state)
    {
        if (state.Metadata?.TemplateHint == Input.HiddenHint) return "hidden";
        if (ValueTypes.IsNumber(state.Type)) return "number";
        if (state.Type == typeof(DateOnly)) return "date";
        if (state.Type == typeof(TimeOnly)) return "time";
        return state.Metadata?.DataTypeName switch
        {
            nameof(DataType.Date) => "date",
            nameof(DataType.Time) => "time",
            nameof(DataType.DateTime) => "datetime-local",
            nameof(DataType.Password) => "password",
            nameof(DataType.EmailAddress) => "email",
            nameof(DataType.Url) or nameof(DataType.ImageUrl) => "url",
            nameof(DataType.PhoneNumber) => "tel",
            _ => ValueTypes.IsTime(state.Type) ? "datetime-local" : "text",
        };
    }

    private static bool Fits(string type, string text) => type switch
    {
        "number" => HtmlNumber().IsMatch(text),
        "date" => DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out _),
        "time" or "datetime-local" =>
            TimeText.Shown(text, type) == text && DateTime.TryParse(text, CultureInfo.InvariantCulture, out _),

        // These trim their text, and some browsers respell a domain that is not ASCII.
        "email" or "url" => text == text.Trim() && Ascii.IsValid(text),
        _ => true,
    };

    [GeneratedRegex(@"^-?([0-9]+|[0-9]*\.[0-9]+)([eE][+-]?[0-9]+)?\z")]
    private static partial Regex HtmlNumber();
}
