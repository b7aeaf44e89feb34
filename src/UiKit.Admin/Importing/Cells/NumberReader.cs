using System.Globalization;
using System.Text.RegularExpressions;
using UiKit.Controls;

namespace UiKit.Admin;

/// <summary>Reads numbers with a decimal point, which is way 0, or with a decimal comma.</summary>
internal sealed partial class NumberReader(ValueField described, AdminRequest request) : CellReader(described, request)
{
    public const string Points = ".,";

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    /// <summary>Each has the user's own currency symbol and sizes of groups.</summary>
    private readonly CultureInfo[] _cultures = [WithMarks(".", ","), WithMarks(",", ".")];

    public override int Ways => Points.Length;

    private bool IsFloating => Type == typeof(double) || Type == typeof(float);

    public override bool IsPlain(string text) => !text.AsSpan().ContainsAny(Points);

    public override object? Parse(string text, int way)
    {
        var other = Points[1 - way];
        var exact = text.Contains(other, StringComparison.Ordinal) ? null : text.Replace(',', '.');
        if (Simple().IsMatch(text)) return exact is null ? null : decimal.Parse(exact, Invariant);
        if (IsFloating && Scientific().IsMatch(text)) return exact is null ? null : double.Parse(exact, Invariant);

        // Accountants write a negative amount in parentheses.
        if (text is ['(', .. var amount, ')']) text = "-" + amount;
        if (!UiNumberParser.TryParse(text, _cultures[way], out var number)) return null;

        // A form also takes the other mark for the point, where that cannot be a thousands separator.
        var isLenient = LastMark().Match(text).Value == $"{other}"
            && UiNumberParser.TryParse(text, _cultures[1 - way], out var same) && same == number;
        return isLenient ? null : number;
    }

    /// <summary>Three decimal places would look like thousands again.</summary>
    public override string Describe(object parsed) => ((IFormattable)parsed)
        .ToString(parsed is decimal number && decimal.IsInteger(number) ? "0" : "0.0000##########", null);

    protected override object? FromTyped(object cell) => ((cell as PaddedNumber)?.Value ?? cell) switch
    {
        double number when IsFloating => number,

        // The conversion keeps the 15 digits that a sheet has, so 0.1 + 0.2 is 0.3.
        double number when Math.Abs(number) < CellText.LeastInexact => (decimal)number,
        _ => null,
    };

    protected override (object? Value, string? Error) Fit(object parsed)
    {
        if (Type == typeof(decimal)) return (parsed, null);
        if (IsFloating) return FitFloating(double.Parse(PlainText.Of(parsed), Invariant));
        if (!decimal.IsInteger((decimal)parsed)) return (null, Words.Localize("Decimal places allowed: {0}.", 0));
        try
        {
            return (Convert.ChangeType(parsed, Type, Invariant), null);
        }
        catch (OverflowException)
        {
            return (null, Words.Localize("Too large"));
        }
    }

    protected override string Advice(int way) =>
        Words.Localize("Write a number such as {0}.", Field.Stored.IsInteger ? "1234" : $"1234{Points[way]}5");

    private static CultureInfo WithMarks(string point, string group)
    {
        var culture = (CultureInfo)CultureInfo.CurrentCulture.Clone();
        (culture.NumberFormat.NumberDecimalSeparator, culture.NumberFormat.NumberGroupSeparator) = (point, group);
        return culture;
    }

    /// <summary>No mark in it can be a thousands separator, and a decimal holds all its digits.</summary>
    [GeneratedRegex(@"^-?[0-9]{1,15}([.,]([0-9]{1,2}|[0-9]{4,12}))?\z")]
    private static partial Regex Simple();

    [GeneratedRegex(@"^-?[0-9]([.,][0-9]+)?[eE][+-]?[0-9]{1,3}\z")]
    private static partial Regex Scientific();

    [GeneratedRegex(@"[.,](?=\d)", RegexOptions.RightToLeft)]
    private static partial Regex LastMark();

    private (object? Value, string? Error) FitFloating(double number)
    {
        if (!double.IsFinite(number)) return (null, Words.Localize("Too large"));
        if (Type == typeof(double)) return (number, null);

        var single = (float)number;
        return single == number || double.Parse(PlainText.Of(single), Invariant) == number
            ? (single, null)
            : (null, Words.Localize("This would be rounded to {0}. Use fewer digits.", single));
    }
}
