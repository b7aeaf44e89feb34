using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace UiKit.Stimulus;

/// <summary>Writes values and params so that JavaScript reads back what C# had.</summary>
internal static class StimulusJson
{
    private const long LargestExactInteger = (1L << 53) - 1;

    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower), new WholeNumbers<long>(), new WholeNumbers<ulong>() },
    };

    /// <summary>
    /// A value's attribute text. The controller declares the type, so text needs no quotes. Null has no attribute.
    /// </summary>
    public static string? Value(object? value) => value switch
    {
        null or string => (string?)value,
        bool flag => flag ? "true" : "false",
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
        return text.Length > 0 && char.IsLetter(text[0]) && text.TrimEnd() is not ("true" or "false" or "null") ? text : json;
    }

    private static string Serialize(object value)
    {
        try
        {
            return JsonSerializer.Serialize(value, value.GetType(), Options);
        }
        catch (Exception error) when (error is JsonException or NotSupportedException)
        {
            throw new UiKitException($"A {value.GetType().Name} cannot be sent to a controller as JSON. Pass an object of plain data, with no cycles. {error.Message}", error);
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
