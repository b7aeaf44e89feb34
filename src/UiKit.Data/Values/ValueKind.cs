namespace UiKit.Data;

/// <summary>What a type is, as far as showing, sorting and filtering go.</summary>
internal enum ValueKind
{
    Text,
    Integer,
    Fraction,
    Boolean,
    Enum,
    Day,
    Moment,
    Time,
    Guid,

    /// <summary>A type of the app's own that has an order or is a struct, as a typed id is.</summary>
    Other,

    /// <summary>What is no one value, such as an entity or a list.</summary>
    Object,
}

internal static class ValueKinds
{
    public static Type Underlying(this Type type) => Nullable.GetUnderlyingType(type) ?? type;

    public static bool IsNumber(this ValueKind kind) => kind is ValueKind.Integer or ValueKind.Fraction;

    public static bool IsDate(this ValueKind kind) => kind is ValueKind.Day or ValueKind.Moment;

    public static ValueKind Of(Type given) => given.Underlying() switch
    {
        { IsEnum: true } => ValueKind.Enum,
        var type when type == typeof(DateOnly) => ValueKind.Day,
        var type when type == typeof(DateTime) || type == typeof(DateTimeOffset) => ValueKind.Moment,
        var type when type == typeof(TimeOnly) || type == typeof(TimeSpan) => ValueKind.Time,
        var type when type == typeof(Guid) => ValueKind.Guid,
        var type => Type.GetTypeCode(type) switch
        {
            TypeCode.String => ValueKind.Text,
            TypeCode.Boolean => ValueKind.Boolean,
            >= TypeCode.SByte and <= TypeCode.UInt64 => ValueKind.Integer,
            >= TypeCode.Single and <= TypeCode.Decimal => ValueKind.Fraction,
            _ when type.IsValueType || type == typeof(Uri) || type.IsAssignableTo(typeof(IComparable)) =>
                ValueKind.Other,
            _ => ValueKind.Object,
        },
    };
}
