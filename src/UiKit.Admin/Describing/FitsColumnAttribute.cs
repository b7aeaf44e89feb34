using System.ComponentModel.DataAnnotations;
using System.Globalization;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;

namespace UiKit.Admin;

/// <summary>Refuses a value that its column or its converter would cut short, round or change.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class FitsColumnAttribute(ValueField described) : ValidationAttribute, IClientModelValidator
{
    private const string TooLong = "Use at most {0} characters.";
    private const string Rounded = "This would be rounded to {0}. Use fewer digits.";

    private StoredType Stored => described.Stored;

    public void AddValidation(ClientModelValidationContext context)
    {
        if (!Stored.IsText || Stored.MaxLength is not { } most || context.Attributes.ContainsKey("data-val-maxlength"))
        {
            return;
        }

        var words = context.ActionContext.HttpContext.RequestServices.GetRequiredService<AdminWords>();
        context.Attributes.TryAdd("data-val", "true");
        context.Attributes.TryAdd("data-val-length", words.Localize(TooLong, most));
        context.Attributes.TryAdd("data-val-length-max", most.ToString(CultureInfo.InvariantCulture));
    }

    protected override ValidationResult? IsValid(object? value, ValidationContext validationContext)
    {
        var words = validationContext.GetRequiredService<AdminWords>();
        try
        {
            return value is not null && ErrorOf(value, words) is { } error ? new(error) : ValidationResult.Success;
        }
        catch (OverflowException)
        {
            return new(words.Localize("Too large"));
        }
    }

    private string? ErrorOf(object value, AdminWords words)
    {
        var written = Stored.Converter is { } converter ? converter.ConvertToProvider(value) : value;
        if (value is decimal typed && Stored.Converter?.ConvertFromProvider(written) is decimal read && read != typed)
        {
            return words.Localize(Rounded, read);
        }

        if (written is double or float && Stored.IsDecimalColumn)
        {
            written = Convert.ToDecimal(written, CultureInfo.InvariantCulture);
        }

        return written switch
        {
            string text when text.Length > Stored.MaxLength => words.Localize(TooLong, Stored.MaxLength!),
            string text when text.Contains('\0', StringComparison.Ordinal) =>
                words.Localize("The database does not allow this value."),
            decimal number when Stored.Digits is var (precision, scale) => ErrorOf(number, precision, scale, words),
            _ => null,
        };
    }

    private static string? ErrorOf(decimal number, int precision, int scale, AdminWords words)
    {
        var rounded = decimal.Round(number, Math.Clamp(scale, 0, 28));
        var wholeDigits = decimal.Truncate(Math.Abs(rounded)).ToString("#", CultureInfo.InvariantCulture).Length;
        if (wholeDigits > precision - scale) return words.Localize("Too large");
        return rounded == number ? null : words.Localize(Rounded, rounded);
    }
}
