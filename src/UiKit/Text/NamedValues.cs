using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace UiKit.Text;

/// <summary>Reads an anonymous object or any dictionary as names and values.</summary>
internal static class NamedValues
{
    private static readonly ConditionalWeakTable<Type, PropertyInfo[]> Readable = [];

    public static bool IsAnonymous(object value) =>
        value.GetType() is { IsGenericType: true } type
        && type.Name.Contains("AnonymousType", StringComparison.Ordinal);

    public static bool IsDictionary(object value) => value
        is IDictionary
        or IEnumerable<KeyValuePair<string, object?>>
        or IEnumerable<KeyValuePair<string, string?>>;

    /// <summary>False for strings, numbers and lists, whose properties are not what the caller meant.</summary>
    public static bool CanRead(object value) =>
        IsDictionary(value) || value is not (IEnumerable or IConvertible or Delegate);

    public static PropertyInfo[] PropertiesOf(Type type) => Readable.GetValue(type, static type =>
        [.. type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => property.CanRead && property.GetIndexParameters().Length == 0)]);

    public static IEnumerable<KeyValuePair<string, object?>> Of(object values) => values switch
    {
        IEnumerable<KeyValuePair<string, object?>> pairs => pairs,
        IEnumerable<KeyValuePair<string, string?>> pairs => pairs.Select(pair => Pair(pair.Key, pair.Value)),
        IDictionary dictionary => dictionary.Keys.Cast<object>()
            .Select(key => Pair(key.ToString() ?? "", dictionary[key])),
        _ => PropertiesOf(values.GetType()).Select(property => Pair(property.Name, property.GetValue(values))),
    };

    private static KeyValuePair<string, object?> Pair(string name, object? value) => new(name, value);
}
