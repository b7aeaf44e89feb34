using System.Globalization;

namespace UiKit.Rendering;

/// <summary>Which arguments a numeric prop takes. The analyzer compiles this file too.</summary>
internal static class Numbers
{
    /// <summary>Text or another number as this type, or null if that would change it.</summary>
    public static object? To(Type type, object value)
    {
        // No thousands separators: "1,5" must fail, not become 15.
        var text = Convert.ToString(value, CultureInfo.InvariantCulture);
        if (type == typeof(double))
        {
            return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var real) ? real : null;
        }

        if (!decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)) return null;
        if (IsWhole(type) && number != decimal.Truncate(number)) return null;
        try
        {
            return Convert.ChangeType(number, type, CultureInfo.InvariantCulture);
        }
        catch (OverflowException)
        {
            return null;
        }
    }

    public static string Describe(Type type) =>
        IsWhole(type) ? $"a whole number ({type.Name})" : "a number, such as 9.99";

    private static bool IsWhole(Type type) => Type.GetTypeCode(type) < TypeCode.Single;
}
