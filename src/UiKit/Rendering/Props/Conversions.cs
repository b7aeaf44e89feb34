using System.Collections;
using System.ComponentModel;
using System.Globalization;
using Microsoft.AspNetCore.Mvc.Localization;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.Localization;
using Microsoft.Extensions.Primitives;
using UiKit.Localization;
using UiKit.Text;

namespace UiKit.Rendering;

/// <summary>
/// Turns a loosely typed argument into a prop's type, the same in every culture and never with a loss.
/// </summary>
internal static class Conversions
{
    /// <summary>The converted value, or null if there is none.</summary>
    public static object? To(Type type, object value)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (type.IsInstanceOfType(value)) return value;
        if (type.IsEnum) return value is string name ? EnumMember(type, name) : null;
        if (type == typeof(string))
        {
            if (value is LocalizedHtmlString html) return PrintableHtml.TextOf(html);
            return value is char or Uri or Guid or LocalizedString or StringValues ? value.ToString() : null;
        }

        if (IsNumber(type)) return value is string || IsNumber(value.GetType()) ? Numbers.To(type, value) : null;
        if (ItemTypeOf(type) is { } itemType)
        {
            return value is IEnumerable items and not string ? List(type, itemType, items) : null;
        }

        if (type == typeof(IDictionary<string, string>)) return NamedValues.CanRead(value) ? Texts(value) : null;
        return value is string text ? Parse(type, text) : null;
    }

    public static string Advice(Type type, object? given)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (type.IsEnum) return Hints.Choices("values", Enum.GetNames(type), given as string);
        return given is null or string
            ? $"Give it {Describe(type)}."
            : $"Give it {Describe(type)}, not a value of type {given.GetType().Name}.";
    }

    /// <summary>The T of an array, or of any type that a <c>List&lt;T&gt;</c> can be assigned to.</summary>
    public static Type? ItemTypeOf(Type type)
    {
        if (type.IsSZArray) return type.GetElementType();
        if (type.GenericTypeArguments is not [var item]) return null;
        return typeof(List<>).MakeGenericType(item).IsAssignableTo(type) ? item : null;
    }

    public static object ListOf(Type type, List<object?> items)
    {
        var itemType = ItemTypeOf(type)!;
        var array = Array.CreateInstance(itemType, items.Count);
        for (var i = 0; i < items.Count; i++) array.SetValue(items[i], i);
        return type.IsInstanceOfType(array) ? array : Activator.CreateInstance(type, array)!;
    }

    public static bool IsNumber(Type type) =>
        !type.IsEnum && Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.Decimal;

    private static string Describe(Type type)
    {
        if (type == typeof(string)) return "a string";
        if (type == typeof(bool)) return "true or false";
        if (type == typeof(UiAttributes) || type == typeof(IDictionary<string, string>))
        {
            return "an anonymous object or a dictionary";
        }

        if (IsNumber(type)) return Numbers.Describe(type);
        if (type.IsAssignableTo(typeof(Slot))) return "a string, IHtmlContent, a Razor template or a component";
        if (type == typeof(ModelExpression)) return "a property of the model, as in Html.UiFor(m => m.Email)";
        return ItemTypeOf(type) is { } item ? $"a list of {item.Name}" : $"a {type.Name}";
    }

    private static object? EnumMember(Type type, string name) =>
        Names.IndexOf(Enum.GetNames(type), name) is >= 0 and var index ? Enum.GetValues(type).GetValue(index) : null;

    private static object? List(Type type, Type itemType, IEnumerable items)
    {
        var list = new List<object?>();
        foreach (var item in items)
        {
            list.Add(item is null ? null : To(itemType, item));
            var mayBeNull = !itemType.IsValueType || Nullable.GetUnderlyingType(itemType) is not null;
            if (list[^1] is null && (item is not null || !mayBeNull)) return null;
        }

        return ListOf(type, list);
    }

    private static Dictionary<string, string> Texts(object values) => NamedValues.Of(values)
        .Where(pair => pair.Value is not null)
        .ToDictionary(pair => pair.Key, pair => Convert.ToString(pair.Value, CultureInfo.InvariantCulture) ?? "");

    private static object? Parse(Type type, string text)
    {
        try
        {
            return TypeDescriptor.GetConverter(type).ConvertFromInvariantString(text);
        }
        catch (Exception error)
            when (error is FormatException or NotSupportedException or ArgumentException or OverflowException)
        {
            return null;
        }
    }
}
