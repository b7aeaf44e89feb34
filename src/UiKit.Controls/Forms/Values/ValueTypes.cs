using System.Collections.Concurrent;
using System.Globalization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace UiKit.Controls;

/// <summary>The types that fields can hold, and their values as text that means the same in every culture.</summary>
internal static class ValueTypes
{
    // One entry for each type that a field has held, so the program bounds it.
    private static readonly ConcurrentDictionary<Type, NumberType?> Numbers = new();

    public static bool IsNumber(Type type) => NumberOf(type) is not null;

    public static bool IsInteger(Type type) => NumberOf(type) is { IsInteger: true };

    /// <summary>Null if the type is not a number.</summary>
    public static NumberType? NumberOf(Type type) =>
        type == typeof(string) ? null : Numbers.GetOrAdd(type, NumberType.Of);

    public static bool IsTime(Type type) =>
        type == typeof(DateOnly) || type == typeof(TimeOnly)
        || type == typeof(DateTime) || type == typeof(DateTimeOffset);

    /// <summary>Whether MVC binds it from one text.</summary>
    public static bool IsSingle(ModelMetadata metadata) =>
        !metadata.IsComplexType || metadata.ModelType == typeof(byte[]);

    /// <summary>Whether a person types it, as opposed to choosing it.</summary>
    public static bool IsTyped(ModelMetadata metadata) =>
        IsSingle(metadata) && !metadata.IsEnum
        && metadata.UnderlyingOrModelType != typeof(bool) && metadata.ModelType != typeof(byte[]);

    public static bool IsFile(ModelMetadata metadata) => (ItemOf(metadata) ?? metadata).ModelType == typeof(IFormFile);

    /// <summary>Null unless it is a list. Bytes are one value, such as a row version.</summary>
    public static ModelMetadata? ItemOf(ModelMetadata metadata) =>
        IsSingle(metadata) ? null : metadata.ElementMetadata;

    /// <summary>A record has its attributes on the parameters of its constructor. Null for any other.</summary>
    public static ModelMetadata? ParameterOf(ModelMetadata? property) =>
        property?.ContainerMetadata?.BoundConstructor?.BoundConstructorParameters?
            .FirstOrDefault(parameter => parameter.Name == property.PropertyName);

    /// <summary>Whether it is an entry of a dictionary.</summary>
    public static bool IsPair(ModelMetadata metadata) =>
        metadata.ModelType.IsGenericType && metadata.ModelType.GetGenericTypeDefinition() == typeof(KeyValuePair<,>);

    /// <summary>The same in every culture, but for an app's own type, which writes itself in the one given.</summary>
    public static string TextOf(object value, CultureInfo? culture = null) => TimeText.Of(value) ?? value switch
    {
        string text => text,
        bool flag => flag ? "true" : "false",
        Enum member => TextOf(Convert.ChangeType(member, member.GetTypeCode(), CultureInfo.InvariantCulture)),
        byte[] bytes => Convert.ToBase64String(bytes),
        Uri url => url.OriginalString,
        char letter => letter == default ? "" : $"{letter}",
        _ when value is Guid or TimeSpan || IsNumber(value.GetType()) =>
            Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        _ => Conversion.Write(value, culture ?? CultureInfo.InvariantCulture),
    };

    /// <summary>
    /// An enum's members.
    /// MVC writes a negative one with the minus sign of whichever culture asked first, which it cannot read back.
    /// </summary>
    public static IEnumerable<SelectListItem> MembersOf(ModelMetadata metadata) =>
        from member in metadata.EnumGroupedDisplayNamesAndValues?.DistinctBy(member => member.Value) ?? []
        let digits = string.Concat(member.Value.Where(char.IsAsciiDigit))
        let value = char.IsAsciiDigit(member.Value[0]) ? member.Value : "-" + digits
        let heading = member.Key.Group.Length == 0 ? null : new SelectListGroup { Name = member.Key.Group }
        select new SelectListItem(member.Key.Name, value) { Group = heading };
}
