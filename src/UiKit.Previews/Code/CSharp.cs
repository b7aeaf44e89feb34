using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Text.Encodings.Web;
using System.Text.Json;
using UiKit.Rendering;
using UiKit.Text;

namespace UiKit.Previews;

/// <summary>Writes values and types as C#.</summary>
internal static class CSharp
{
    private const int Deepest = 5;

    private static readonly string[] Reserved =
        ["class", "checked", "default", "event", "fixed", "for", "lock", "namespace", "operator", "readonly", "static"];

    private static readonly Dictionary<Type, string> Keywords = new()
    {
        [typeof(string)] = "string",
        [typeof(bool)] = "bool",
        [typeof(int)] = "int",
        [typeof(long)] = "long",
        [typeof(double)] = "double",
        [typeof(decimal)] = "decimal",
        [typeof(object)] = "object",
    };

    public static string Identifier(string name) => Reserved.Contains(name) ? "@" + name : name.Replace('-', '_');

    public static string NameOf(Type type)
    {
        if (Nullable.GetUnderlyingType(type) is { } plain) return NameOf(plain) + "?";
        if (type.IsGenericType)
        {
            return $"{ComponentType.FileNameOf(type)}<{string.Join(", ", type.GenericTypeArguments.Select(NameOf))}>";
        }

        if (Keywords.GetValueOrDefault(type) is { } keyword) return keyword;
        return type.DeclaringType is { } outer ? $"{outer.Name}.{type.Name}" : type.Name;
    }

    /// <param name="value">What to write.</param>
    /// <param name="expected">The type that the code around it asks for, which then need not be said again.</param>
    /// <param name="depth">How many objects it is inside.</param>
    public static string Of(object? value, Type? expected = null, int depth = 0) => value switch
    {
        null => "null",
        string text => $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"",
        bool flag => flag ? "true" : "false",
        Enum member => $"{NameOf(member.GetType())}.{member}",
        DateOnly date => $"new DateOnly({date.Year}, {date.Month}, {date.Day})",
        _ when Conversions.IsNumber(value.GetType()) => Number(value),
        IFormattable other and ValueType => Parsed(other),
        _ when depth > Deepest => "default",
        IEnumerable items => List(items, expected, depth + 1),
        _ => Construction(value, expected, depth + 1),
    };

    public static Type ItemTypeOf(IEnumerable items) => items.GetType().GetInterfaces()
        .FirstOrDefault(type => type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IEnumerable<>))
        ?.GenericTypeArguments[0] ?? typeof(object);

    /// <summary>Items on one line if they fit, and otherwise one to a line.</summary>
    public static string Enclose(string before, char open, IEnumerable<string> items, string close)
    {
        var all = items.ToList();
        var pad = open == '{' && all.Count > 0 ? " " : "";
        var oneLine = $"{before}{(before.Length > 0 ? " " : "")}{open}{pad}{string.Join(", ", all)}{pad}{close}";
        if (oneLine.Length <= Lines.Longest && !oneLine.Contains('\n')) return oneLine;
        return $"{before}\n{open}\n{string.Concat(all.Select(item => Lines.Indent(item) + ",\n"))}{close}";
    }

    private static string Number(object value) =>
        Convert.ToString(value, CultureInfo.InvariantCulture) + value switch { decimal => "m", float => "f", _ => "" };

    private static string Parsed(IFormattable value)
    {
        var format = value is DateTime or DateTimeOffset or TimeOnly ? "O" : null;
        return $"{value.GetType().Name}.Parse({Of(value.ToString(format, CultureInfo.InvariantCulture))})";
    }

    private static string List(IEnumerable items, Type? expected, int depth)
    {
        var itemType = ItemTypeOf(items);
        var written = string.Join(", ", items.Cast<object?>().Select(item => Of(item, itemType, depth)));
        var isExpected = expected is not null && Conversions.ItemTypeOf(expected) == itemType;
        return isExpected ? $"[{written}]" : $"new {NameOf(itemType)}[] {{ {written} }}";
    }

    /// <summary>
    /// Uses the shortest constructor that takes the most of what is set. The rest goes into an initializer.
    /// </summary>
    private static string Construction(object value, Type? expected, int depth)
    {
        var type = value.GetType();
        var properties = NamedValues.PropertiesOf(type)
            .DistinctBy(property => property.Name, Names.Loose)
            .ToDictionary(property => property.Name, Names.Loose);
        var set = properties.Values.Where(property => IsSet(property.GetValue(value))).ToList();
        var parameters = type.GetConstructors()
            .Select(constructor => constructor.GetParameters())
            .Where(all => all.All(parameter => properties.ContainsKey(parameter.Name!)))
            .MaxBy(all => (set.Count(property => IsAmong(property, all)), -all.Length)) ?? [];

        var arguments = parameters.Select(parameter =>
            Of(properties[parameter.Name!].GetValue(value), parameter.ParameterType, depth));
        var blank = parameters.Length == 0 ? type.GetConstructor([])?.Invoke(null) : null;
        var rest = properties.Values
            .Where(property => property.SetMethod?.IsPublic == true && !IsAmong(property, parameters))
            .Where(property => blank is null
                ? set.Contains(property)
                : !Equals(property.GetValue(blank), property.GetValue(value)))
            .Select(property => $"{property.Name} = {Of(property.GetValue(value), property.PropertyType, depth)}")
            .ToList();
        var call = $"new{(type == expected ? "" : " " + NameOf(type))}({string.Join(", ", arguments)})";
        return rest.Count == 0 ? call : $"{call} {{ {string.Join(", ", rest)} }}";
    }

    private static bool IsSet(object? value) => value is not (null or false or ICollection { Count: 0 });

    private static bool IsAmong(PropertyInfo property, ParameterInfo[] parameters) =>
        Array.Exists(parameters, parameter => Names.Loose.Equals(parameter.Name, property.Name));
}
