using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace UiKit.Admin;

/// <summary>A value as text that is the same in every culture. Equal values have equal texts.</summary>
internal static class PlainText
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static string Of(object? value) => value switch
    {
        DateTime time => time.ToString("yyyy-MM-ddTHH:mm:ss.FFFFFFF", Invariant),
        DateTimeOffset or DateOnly or TimeOnly => ((IFormattable)value).ToString("O", Invariant),
        decimal number => number.ToString("0.############################", Invariant),
        bool isTrue => isTrue ? "true" : "false",
        byte[] bytes => Convert.ToHexString(bytes),
        Uri url => url.OriginalString,
        _ => Convert.ToString(value, Invariant) ?? "",
    };

    /// <summary>Null if it is no such value. PostgreSQL takes no text with a NUL in it.</summary>
    public static object? Read(Type type, string text)
    {
        if (text.Contains('\0', StringComparison.Ordinal)) return null;
        try
        {
            return type switch
            {
                { IsEnum: true } => Enum.Parse(type, text),
                _ when type == typeof(byte[]) => Convert.FromHexString(text),
                _ when type == typeof(Guid) => Guid.Parse(text),
                _ when type == typeof(Uri) => new Uri(text, UriKind.RelativeOrAbsolute),
                _ when type == typeof(DateOnly) => DateOnly.Parse(text, Invariant),
                _ when type == typeof(TimeOnly) => TimeOnly.Parse(text, Invariant),
                _ when type == typeof(TimeSpan) => TimeSpan.Parse(text, Invariant),
                _ when type == typeof(DateTimeOffset) => DateTimeOffset.Parse(text, Invariant),
                _ => Convert.ChangeType(text, type, Invariant),
            };
        }
        catch (Exception error) when (error is FormatException or OverflowException or ArgumentException)
        {
            return null;
        }
    }

    /// <summary>Stands for some values in a page, so that a later change to them is noticed.</summary>
    public static string DigestOf(params IEnumerable<object?> values)
    {
        var text = string.Concat(values.Select(Of).Select(each => $"{each.Length}:{each}"));
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 8);
    }
}
