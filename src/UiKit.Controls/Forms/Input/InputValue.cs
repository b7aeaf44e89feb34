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
    public InputValue(FieldState state, string? askedType, bool isLocked)
    {
        var wanted = string.IsNullOrEmpty(askedType) ? TypeOf(state) : askedType.ToLowerInvariant();
        var isTime = wanted is "date" or "month" or "time" or "datetime-local";
        var isUnset = !isLocked && wanted != "time" && IsUnsetDate(state);
        var exact = wanted == "password" || isUnset ? "" : state.Text;
        var shown = isTime && ValueTypes.IsTime(state.Type) ? TimeText.Shown(exact, wanted) ?? exact : exact;

        Type = shown.Length == 0 || Fits(wanted, shown) ? wanted : "text";
        InputMode = Type != wanted && (wanted is "email" or "url") ? wanted : null;
        Text = Type == wanted ? shown : exact;
        Exact = Text == exact ? null : exact;

        // The model has no date yet, but has said that it will be in UTC.
        if (isUnset && state.Text.EndsWith('Z')) Exact = "2000-01-01T00:00Z";
        Step = Type switch
        {
            "number" when !ValueTypes.IsInteger(state.Type) => "any",
            "time" or "datetime-local" when Text.Count(letter => letter == ':') > 1 => "any",
            _ => null,
        };
    }

    public string Type { get; }

    public string Text { get; }

    /// <summary>The whole of a date or time, if the input holds only a part.</summary>
    public string? Exact { get; }

    public string? InputMode { get; }

    /// <summary>Without it a browser takes only whole numbers and whole minutes.</summary>
    public string? Step { get; }

    /// <summary>Whether the input gives back whatever is typed into it.</summary>
    public bool IsFreeText => Type is "text" or "search" or "tel" or "password";

    /// <summary>A date that cannot be null is 0001-01-01 until something sets it, and nobody means that.</summary>
    private static bool IsUnsetDate(FieldState state) =>
        state is { Posted: null, Metadata.IsReferenceOrNullableType: false, Values: [var value] }
        && value is DateTime { Ticks: 0 } or DateOnly { DayNumber: 0 } or DateTimeOffset { UtcTicks: 0 };

    private static string TypeOf(FieldState state)
    {
        if (state.Type == typeof(DateOnly)) return "date";
        if (state.Type == typeof(TimeOnly)) return "time";
        if (state.DataType == DataType.Password) return "password";

        // A number input drops the characters that it does not expect, and saves what is left.
        if (state.Type != typeof(string) && !ValueTypes.IsTime(state.Type)) return "text";
        return state.DataType switch
        {
            DataType.Date => "date",
            DataType.Time => "time",
            DataType.DateTime => "datetime-local",
            DataType.EmailAddress => "email",
            DataType.Url or DataType.ImageUrl => "url",
            DataType.PhoneNumber => "tel",
            _ => ValueTypes.IsTime(state.Type) ? "datetime-local" : "text",
        };
    }

    private static bool Fits(string type, string text) => type switch
    {
        "number" => NumberFormat.IsExact(text) && char.IsAsciiDigit(text[^1]),
        "date" => DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out _),
        "time" or "datetime-local" =>
            TimeText.Shown(text, type) == text && DateTime.TryParse(text, CultureInfo.InvariantCulture, out _),
        "color" => Colour().IsMatch(text),

        // These trim their text, and some browsers respell a domain that is not ASCII.
        "email" or "url" => text == text.Trim() && Ascii.IsValid(text),
        _ => true,
    };

    [GeneratedRegex(@"^#[0-9a-fA-F]{6}\z")]
    private static partial Regex Colour();
}
