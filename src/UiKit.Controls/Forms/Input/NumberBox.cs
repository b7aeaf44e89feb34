using System.ComponentModel.DataAnnotations;
using System.Globalization;

namespace UiKit.Controls;

/// <summary>A number that a person types into a text box, in the page's culture.</summary>
internal sealed class NumberBox(FieldState state)
{
    public NumberFormat NumberFormat { get; } = NumberFormat.Of(state.Type, CultureInfo.CurrentCulture);

    public string InputMode => NumberFormat.Kind == 'i' ? "numeric" : "decimal";

    /// <summary>A number as this page reads it, to show to someone who typed what it could not.</summary>
    public string Example => NumberFormat.Write("1234.56");

    /// <summary>Whether what was sent is no number.</summary>
    public bool WasRefused =>
        state.Posted is [var sent, ..] && state.PostedFormat is { } numberFormat && numberFormat.Read(sent) is null;

    /// <summary>What was typed, as it was typed, unless that was on a page of another culture.</summary>
    public string Text
    {
        get
        {
            if (state.Posted is not [var sent, ..]) return state.Values is [var value, ..] ? Formatted(value) : "";
            var isAsTyped = state.PostedFormat == NumberFormat || WasRefused || !NumberFormat.IsExact(state.Text);
            return isAsTyped ? sent : NumberFormat.Write(state.Text);
        }
    }

    /// <summary>In the property's edit format, or with the decimals of money, where that loses no digit.</summary>
    private string Formatted(object value)
    {
        var culture = CultureInfo.CurrentCulture;
        var money = $"F{culture.NumberFormat.CurrencyDecimalDigits}";
        var wanted = state.Metadata?.EditFormatString is { Length: > 0 } format
            ? string.Format(culture, format, value)
            : state.DataType == DataType.Currency
                ? NumberFormat.Write(((IFormattable)value).ToString(money, CultureInfo.InvariantCulture))
                : null;
        var isWhole = wanted is not null
            && NumberFormat.Read(wanted) is { } exact
            && value.Equals(Conversion.Read(state.Type, exact, CultureInfo.InvariantCulture));
        return isWhole ? wanted! : NumberFormat.Write(state.Text);
    }
}
