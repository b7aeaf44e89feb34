using System.ComponentModel;
using System.Globalization;
using System.Reflection;

namespace UiKit.Controls;

/// <summary>Text to a value and back by the means that MVC binds with: a type converter, or else TryParse.</summary>
internal static class Conversion
{
    private const BindingFlags AnyStatic = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>Null if it cannot be read.</summary>
    public static object? Read(Type type, string text, CultureInfo culture)
    {
        if (type == typeof(string)) return text;
        if (type == typeof(byte[])) return Convert.FromBase64String(text);
        if (text.Length == 0) return null;
        try
        {
            if (type == typeof(DateTime)) return DateTime.Parse(text, culture, DateTimeStyles.AdjustToUniversal);
            var converter = TypeDescriptor.GetConverter(type);
            return converter.CanConvertFrom(typeof(string))
                ? converter.ConvertFrom(null, culture, text)
                : TryParse(type, text, culture);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // As for MVC, whatever an app's converter throws means that the text is not such a value.
            return null;
        }
    }

    /// <summary>
    /// A value of an app's own type, as the first text that reads back as that value.
    /// A record that only wraps an id prints its property's name too, so that property is tried as well.
    /// </summary>
    public static string Write(object value, CultureInfo culture)
    {
        var type = value.GetType();
        var own = Formats(value, culture).ToList();
        bool ReadsBack(string text) =>
            Read(type, text, culture) is { } back
            && (back.Equals(value) || Formats(back, culture).SequenceEqual(own));

        var isUnset = type.IsValueType && value.Equals(Activator.CreateInstance(type));
        return own.Find(ReadsBack) ?? (isUnset || own[0].Length == 0 ? "" : throw new PropException(
            $"A field cannot write this {type.Name}, because it does not read its own text, '{own[0]}'. "
            + "Give it a ToString that its TryParse or type converter reads back."));
    }

    private static IEnumerable<string> Formats(object value, CultureInfo culture)
    {
        yield return TypeDescriptor.GetConverter(value).ConvertToString(null, culture, value) ?? "";
        if (value.GetType().GetProperties(BindingFlags.Instance | BindingFlags.Public) is [var only]
            && only.GetIndexParameters().Length == 0)
        {
            yield return Convert.ToString(only.GetValue(value), culture) ?? "";
        }
    }

    private static object? TryParse(Type type, string text, CultureInfo culture)
    {
        var method = type.GetMethods(AnyStatic | BindingFlags.FlattenHierarchy)
            .Where(method => method.Name.EndsWith("TryParse", StringComparison.Ordinal))
            .Select(method => (Method: method, Takes: method.GetParameters()))
            .Where(each => each.Takes.Length is 2 or 3 && each.Takes[0].ParameterType == typeof(string))
            .Where(each => each.Takes.Length == 2 || each.Takes[1].ParameterType == typeof(IFormatProvider))
            .OrderByDescending(each => each.Takes.Length)
            .FirstOrDefault();
        if (method.Method is null) return null;

        object?[] arguments = method.Takes.Length == 3 ? [text, culture, null] : [text, null];
        return method.Method.Invoke(null, arguments) is true ? arguments[^1] : null;
    }
}
