using System.Globalization;
using System.Numerics;

namespace UiKit.Controls;

/// <summary>What a field needs to know of a numeric type. A bound is null if the type has none.</summary>
/// <param name="Kind">'i' for integers; 'm', 'd', 'f' and 'h' for decimal, double, float and Half; or else 'n'.</param>
/// <param name="Least">Its least value.</param>
/// <param name="Greatest">Its greatest value.</param>
internal sealed record NumberType(char Kind, string? Least, string? Greatest)
{
    public bool IsInteger => Kind == 'i';

    /// <summary>Null if the type is not a number.</summary>
    public static NumberType? Of(Type type) => type != typeof(char) && Implements(type, typeof(INumber<>))
        ? new(KindOf(type), Bound(type, "MinValue"), Bound(type, "MaxValue"))
        : null;

    private static char KindOf(Type type) => Type.GetTypeCode(type) switch
    {
        TypeCode.Decimal => 'm',
        TypeCode.Double => 'd',
        TypeCode.Single => 'f',
        _ when type == typeof(Half) => 'h',
        _ => Implements(type, typeof(IBinaryInteger<>)) ? 'i' : 'n',
    };

    private static string? Bound(Type type, string member)
    {
        var bound = type.GetField(member)?.GetValue(null) ?? type.GetProperty(member)?.GetValue(null);
        return bound is null ? null : Convert.ToString(bound, CultureInfo.InvariantCulture);
    }

    private static bool Implements(Type type, Type generic) =>
        type.GetInterfaces().Any(known => known.IsGenericType && known.GetGenericTypeDefinition() == generic);
}
