using System.Collections;
using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using UiKit.Rendering;
using UiKit.Text;

namespace UiKit.Previews;

/// <summary>Writes values and types as C#.</summary>
internal static class CSharp
{
    private const int Deepest = 5;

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

    public static string Identifier(string name) =>
        name is "class" or "checked" or "default" or "event" or "fixed" or "for" or "lock" or "namespace" or "operator" or "readonly" or "static" ? "@" + name : name.Replace('-', '_');

    public static string NameOf(Type type) => Nullable.GetUnderlyingType(type) is { } plain ? NameOf(plain) + "?"
        : type.IsGenericType ? $"{ComponentType.FileNameOf(type)}<{string.Join(", ", type.GenericTypeArguments.Select(NameOf))}>"
        : Keywords.GetValueOrDefault(type) ?? (type.DeclaringType is { } outer ? $"{outer.Name}.{type.Name}" : type.Name);

    public static string Of(object? value, int depth = 0) => value switch
    {
        null => "null",
        string text => $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"",
        bool flag => flag ? "true" : "false",
        Enum member => $"{NameOf(member.GetType())}.{member}",
        DateOnly date => $"new DateOnly({date.Year}, {date.Month}, {date.Day})",
        _ when Conversions.IsNumber(value.GetType()) => Convert.ToString(value, CultureInfo.InvariantCulture) + value switch { decimal => "m", float => "f", _ => "" },
        IFormattable other when other is ValueType =>
            $"{value.GetType().Name}.Parse({Of(other.ToString(value is DateTime or DateTimeOffset or TimeOnly ? "O" : null, CultureInfo.InvariantCulture))})",
        _ when depth > Deepest => "default",
        IEnumerable items => $"new {NameOf(ItemTypeOf(items))}[] {{ {string.Join(", ", items.Cast<object?>().Select(item => Of(item, depth + 1)))} }}",
        _ => Construction(value, depth + 1),
    };

    private static Type ItemTypeOf(IEnumerable items) =>
        items.GetType().GetInterfaces().FirstOrDefault(type => type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IEnumerable<>))?.GenericTypeArguments[0] ?? typeof(object);

    /// <summary>Properties go to the constructor where their names match, and otherwise into an initialiser.</summary>
    private static string Construction(object value, int depth)
    {
        var properties = NamedValues.PropertiesOf(value.GetType()).DistinctBy(property => property.Name, Names.Loose).ToDictionary(property => property.Name, Names.Loose);
        var parameters = value.GetType().GetConstructors().Select(constructor => constructor.GetParameters().Select(parameter => parameter.Name!).ToList())
            .Where(names => names.All(properties.ContainsKey)).MaxBy(names => names.Count) ?? [];
        var rest = properties.Values.Where(property => property.SetMethod?.IsPublic == true && !parameters.Contains(property.Name, Names.Loose) && property.GetValue(value) is not null)
            .Select(property => $"{property.Name} = {Of(property.GetValue(value), depth)}").ToList();
        var call = $"new {NameOf(value.GetType())}({string.Join(", ", parameters.Select(name => Of(properties[name].GetValue(value), depth)))})";
        return rest.Count == 0 ? call : $"{call} {{ {string.Join(", ", rest)} }}";
    }
}
