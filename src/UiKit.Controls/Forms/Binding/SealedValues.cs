using System.Collections;
using System.Globalization;
using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace UiKit.Controls;

/// <summary>
/// The values that a row has and does not show, such as its id, encrypted and signed for their trip through the page.
/// So they can be neither read nor changed there, and one that MVC would not bind can be set safely.
/// </summary>
internal static class SealedValues
{
    /// <summary>In place of a seal that was lost, so that saving again is refused again.</summary>
    public const string Broken = "broken";

    private const string Purpose = "UiKit.Controls.Row.1";

    /// <param name="http">The request.</param>
    /// <param name="item">The type of the row.</param>
    /// <param name="values">By their path from the row.</param>
    public static string Seal(HttpContext http, ModelMetadata item, IEnumerable<(string Path, object? Value)> values)
    {
        var texts = values.ToDictionary(value => value.Path, value => TextsOf(value.Value));
        return Protector(http).Protect(JsonSerializer.Serialize(new Contents(item.ModelType.ToString(), texts)));
    }

    /// <summary>Null if it was changed, or the app's keys were.</summary>
    public static Contents? Open(HttpContext http, string seal)
    {
        try
        {
            return JsonSerializer.Deserialize<Contents>(Protector(http).Unprotect(seal));
        }
        catch (Exception error) when (error is CryptographicException or FormatException)
        {
            return null;
        }
    }

    public static bool TryApply(HttpContext http, string seal, ModelMetadata item, object row)
    {
        if (Open(http, seal) is not { } contents) return false;

        // A form may be shown from one class and posted to another, which gets only what it would bind anyway.
        var isSameType = contents.Type == item.ModelType.ToString();
        foreach (var (path, texts) in contents.Values)
        {
            var (owner, property) = Find(item, row, path.Split('.'));
            if (owner is null || property is not { IsBindingAllowed: true, PropertySetter: { } set }) continue;
            if (isSameType || !property.IsReadOnly) set(owner, ValueOf(property, texts));
        }

        return true;
    }

    private static IDataProtector Protector(HttpContext http) => http.RequestServices.GetDataProtector(Purpose);

    private static string?[]? TextsOf(object? value) => value switch
    {
        null => null,
        IEnumerable items and not (string or byte[]) =>
            [.. items.Cast<object?>().Select(item => item is null ? null : ValueTypes.TextOf(item))],
        _ => [ValueTypes.TextOf(value)],
    };

    private static (object? Owner, ModelMetadata? Property) Find(ModelMetadata type, object? owner, string[] path)
    {
        var property = type.Properties[path[0]];
        if (path.Length == 1 || owner is null || property?.PropertyGetter is null) return (owner, property);
        return Find(property, property.PropertyGetter(owner), path[1..]);
    }

    private static object? ValueOf(ModelMetadata property, string?[]? texts)
    {
        static object? Read(ModelMetadata type, string? text) =>
            (text is null ? null : Conversion.Read(type.UnderlyingOrModelType, text, CultureInfo.InvariantCulture))
            ?? (type.IsReferenceOrNullableType ? null : Activator.CreateInstance(type.ModelType));

        if (texts is null) return Read(property, null);
        if (ValueTypes.ItemOf(property) is not { } item) return Read(property, texts.FirstOrDefault());

        var array = Array.CreateInstance(item.ModelType, texts.Length);
        foreach (var (place, text) in texts.Index()) array.SetValue(Read(item, text), place);
        if (property.ModelType.IsArray) return array;

        var list = typeof(List<>).MakeGenericType(item.ModelType);
        var set = typeof(HashSet<>).MakeGenericType(item.ModelType);
        var type = Array.Find([list, set], property.ModelType.IsAssignableFrom) ?? property.ModelType;
        return Activator.CreateInstance(type, [array]);
    }

    internal sealed record Contents(string Type, Dictionary<string, string?[]?> Values);
}
