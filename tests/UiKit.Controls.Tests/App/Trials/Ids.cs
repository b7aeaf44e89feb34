using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace UiKit.Controls.Tests.App;

/// <summary>An id that MVC binds by TryParse. As a record, its ToString is not what that reads.</summary>
public readonly record struct Sku(int Number) : IParsable<Sku>
{
    public static Sku Parse(string s, IFormatProvider? provider) => new(int.Parse(s, provider));

    public static bool TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out Sku result)
    {
        var isNumber = int.TryParse(s, provider, out var number);
        result = new(number);
        return isNumber;
    }
}

/// <summary>An id that MVC binds by its type converter.</summary>
[TypeConverter(typeof(Converter))]
public sealed record Voucher(string Code)
{
    private sealed class Converter : TypeConverter
    {
        public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) => sourceType == typeof(string);

        public override object ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
            value is string text && text.StartsWith("V-", StringComparison.Ordinal) ? new Voucher(text[2..]) : throw new FormatException();

        public override object ConvertTo(ITypeDescriptorContext? context, CultureInfo? culture, object? value, Type destinationType) =>
            $"V-{((Voucher)value!).Code}";
    }
}
