using System.Globalization;
using System.Reflection;

namespace UiKit.Data;

/// <summary>A key or a choice as the text of a URL, which is the same in every culture.</summary>
internal static class Scalars
{
    private static readonly MethodInfo Parser = typeof(Scalars).GetMethod(nameof(Parse))!;

    public static string TextOf(object? value) => value switch
    {
        DateTime or DateTimeOffset or DateOnly or TimeOnly =>
            ((IFormattable)value).ToString("O", CultureInfo.InvariantCulture),
        bool isTrue => isTrue ? "true" : "false",
        byte[] bytes => Convert.ToBase64String(bytes),
        not (null or IConvertible or Guid) when TypedId.Of(value.GetType()) is { HasOwnText: false } id =>
            id.TextOf(value),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    public static bool CanRead(Type type) => type.IsEnum || Array.Exists(
        type.GetInterfaces(), each => each.IsGenericType && each.GetGenericTypeDefinition() == typeof(IParsable<>));

    /// <summary>Null if it is no such value. PostgreSQL takes no text with a NUL in it.</summary>
    public static object? Read(Type type, string text)
    {
        if (text.Contains('\0', StringComparison.Ordinal)) return null;
        if (type.IsEnum) return Enum.TryParse(type, text, ignoreCase: true, out var member) ? member : null;
        if (TypedId.Of(type) is { } id && !(id.HasOwnText && CanRead(type))) return id.Read(text);
        if (type != typeof(DateTime)) return Parser.MakeGenericMethod(type).Invoke(null, [text]);
        return DateTime.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind, out var time)
            ? time
            : null;
    }

    public static object? Parse<T>(string text)
        where T : IParsable<T> => T.TryParse(text, CultureInfo.InvariantCulture, out var value) ? value : null;
}
