using System.Globalization;
using System.Text.RegularExpressions;
using static UiKit.Controls.EfModel;

namespace UiKit.Data;

/// <summary>What the EF Core model says of the database column that holds a value.</summary>
/// <param name="Property">EF Core's <c>IProperty</c>.</param>
/// <param name="IsOptional">Whether a navigation on the way to it may be null.</param>
/// <param name="IsJoined">Whether it is in another entity's table.</param>
internal sealed partial record StoredValue(object Property, bool IsOptional, bool IsJoined)
{
    public bool MayBeNull => IsOptional || Call(Property, "get_IsNullable") is true;

    public bool IsUnique => Call(Property, "IsKey") is true || Call(Property, "IsUniqueIndex") is true;

    public int? MaxLength => Call(Property, "GetMaxLength") is int length and > 0 ? length : null;

    /// <summary>Such as "decimal(18,2)". Empty if the provider is not relational.</summary>
    public string StoreType => Call(Mapping, "get_StoreType") as string ?? "";

    /// <summary>The type that a value converter gives the database; null if there is no converter.</summary>
    public Type? ConvertedType => (Call(Converter, "get_ProviderClrType") as Type)?.Underlying();

    private object? Mapping => Call(Property, "FindTypeMapping");

    private object? Converter => Call(Mapping, "get_Converter");

    /// <summary>The number as the column would give it back; null if it is too large for the column.</summary>
    /// <param name="number">A filter's bound.</param>
    /// <param name="keepsEveryDigit">True for SQLite, which ignores a column's precision.</param>
    public decimal? Nearest(decimal number, bool keepsEveryDigit)
    {
        if (Converter is not null) return RoundTrip(number);
        if (keepsEveryDigit || PrecisionAndScale().Match(StoreType) is not { Success: true } size) return number;

        int Part(int group) =>
            size.Groups[group].Success ? int.Parse(size.Groups[group].Value, CultureInfo.InvariantCulture) : 0;
        var rounded = decimal.Round(number, Math.Min(Part(2), 28));
        var wholeDigits = decimal.Truncate(Math.Abs(rounded)).ToString("#", CultureInfo.InvariantCulture).Length;
        return wholeDigits <= Part(1) - Part(2) ? rounded : null;
    }

    [GeneratedRegex(@"\(\s*([0-9]{1,4})\s*(?:,\s*([0-9]{1,4})\s*)?\)")]
    private static partial Regex PrecisionAndScale();

    private decimal? RoundTrip(decimal number)
    {
        var store = (Func<object?, object?>)Call(Converter, "get_ConvertToProvider")!;
        var read = (Func<object?, object?>)Call(Converter, "get_ConvertFromProvider")!;
        try
        {
            return read(store(number)) as decimal?;
        }
        catch (OverflowException)
        {
            return null;
        }
    }
}
