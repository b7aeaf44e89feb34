using System.Numerics;

namespace UiKit.Controls;

/// <summary>What a field needs to know of a numeric type. A bound is null if the type has none.</summary>
internal sealed record NumberType(bool IsInteger, string? Least, string? Greatest)
{
    /// <summary>Null if the type is not a number.</summary>
    public static NumberType? Of(Type type) => type != typeof(char) && Implements(type, typeof(INumber<>))
        ? new(Implements(type, typeof(IBinaryInteger<>)), Bound(type, "MinValue"), Bound(type, "MaxValue"))
        : null;

    private static string? Bound(Type type, string member)
    {
        var bound = type.GetField(member)?.GetValue(null) ?? type.GetProperty(member)?.GetValue(null);
        return bound is null ? null : ValueTypes.TextOf(bound);
    }

    private static bool Implements(Type type, Type generic) =>
        type.GetInterfaces().Any(known => known.IsGenericType && known.GetGenericTypeDefinition() == generic);
}
