using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using UiKit.Text;

namespace UiKit.Stimulus;

/// <summary>Writes values and params so that JavaScript reads back what C# had.</summary>
internal static class StimulusJson
{
    private const long LargestExactInteger = (1L << 53) - 1;

    // One entry for each enum that is used as a value, so the program bounds it.
    private static readonly ConcurrentDictionary<Type, Dictionary<Enum, string>> PlainEnums = new();

    private static JsonSerializerOptions Options => field ??= new(JsonSerializerDefaults.Web)
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        Converters =
        {
            new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower),
            new WholeNumbers<long>(),
            new WholeNumbers<ulong>(),
        },
    };

    /// <summary>
    /// A value's attribute text. The controller declares the type, so text needs no quotes. Null has no attribute.
    /// </summary>
    public static string? Value(object? value) => value switch
    {
        null or string => (string?)value,
        bool flag => flag ? "true" : "false",
        Enum member when PlainName(member) is { } name => name,
        _ => Serialize(value) switch
        {
            "null" => null,
            ['"', ..] quoted => JsonSerializer.Deserialize<string>(quoted),
            var json => json,
        },
    };

    /// <summary>
    /// A param's attribute text. Stimulus tries <c>JSON.parse</c> on it, so text that could pass for JSON is quoted.
    /// </summary>
    public static string? Param(object? value)
    {
        if (value is null) return null;
        var json = Serialize(value);
        if (json[0] != '"') return json;
        var text = Value(value)!;
        var isWord = text.Length > 0 && char.IsLetter(text[0]);
        return isWord && text.TrimEnd() is not ("true" or "false" or "null") ? text : json;
    }

    /// <summary>
    /// A member's name in kebab-case, if the serializer would go by that alone.
    /// It is slow to start, and most pages need no more.
    /// </summary>
    private static string? PlainName(Enum member) =>
        PlainEnums.GetOrAdd(member.GetType(), PlainNames).GetValueOrDefault(member);

    private static Dictionary<Enum, string> PlainNames(Type type) => IsPlain(type)
        ? Enum.GetValues(type).Cast<Enum>().ToDictionary(member => member, member => Names.Kebab(member.ToString()))
        : [];

    private static bool IsPlain(Type type)
    {
        var fields = type.GetFields(BindingFlags.Public | BindingFlags.Static);
        var hasAliases = fields.DistinctBy(field => field.GetRawConstantValue()).Count() < fields.Length;
        return !hasAliases && !fields.Any(field => field.IsDefined(typeof(JsonStringEnumMemberNameAttribute)));
    }

    private static string Serialize(object value)
    {
        try
        {
            return JsonSerializer.Serialize(value, value.GetType(), Options);
        }
        catch (Exception error) when (error is JsonException or NotSupportedException)
        {
            throw new UiKitException(
                $"A {value.GetType().Name} cannot be sent to a Stimulus controller as JSON. "
                + $"Pass an object of plain data, with no cycles. {error.Message}",
                error);
        }
    }

    /// <summary>
    /// A JavaScript number would lose the last digits of a large integer, so those travel as strings.
    /// </summary>
    private sealed class WholeNumbers<T> : JsonConverter<T>
        where T : struct, IConvertible
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
        {
            var number = value.ToDecimal(CultureInfo.InvariantCulture);
            if (Math.Abs(number) <= LargestExactInteger) writer.WriteNumberValue(number);
            else writer.WriteStringValue(value.ToString(CultureInfo.InvariantCulture));
        }
    }
}
