using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace UiKit.Controls;

/// <summary>The item that a new row starts from.</summary>
internal static class BlankItems
{
    private const int DeepestOwnValue = 3;

    public static object? Of(ModelMetadata item)
    {
        if (ValueTypes.IsPair(item))
        {
            return Activator.CreateInstance(item.ModelType, [.. item.Properties.Select(Of)]);
        }

        if (ValueTypes.IsSingle(item) || item.IsEnumerableType)
        {
            return item.IsReferenceOrNullableType ? null : Activator.CreateInstance(item.ModelType);
        }

        return item.ModelType.GetConstructor([])?.Invoke(null) ?? RuntimeHelpers.GetUninitializedObject(item.ModelType);
    }

    /// <summary>
    /// The values that each new item has for itself, such as <c>Guid.NewGuid()</c>, and that rows must not share.
    /// They are found by making a second item.
    /// </summary>
    public static IEnumerable<(string Name, object Value)> OwnValues(ModelMetadata item, object? blank, string row) =>
        Differences(item, blank, Of(item), row, DeepestOwnValue);

    private static IEnumerable<(string, object)> Differences(
        ModelMetadata type, object? first, object? second, string name, int depth)
    {
        if (first is null || second is null || type.IsEnumerableType || depth < 0) return [];
        if (ValueTypes.IsSingle(type)) return first.Equals(second) ? [] : [(name, first)];
        return type.Properties
            .Where(property => property is { PropertySetter: not null, IsBindingAllowed: true })
            .SelectMany(property => Differences(
                property,
                property.PropertyGetter!(first),
                property.PropertyGetter(second),
                $"{name}.{property.BinderModelName ?? property.PropertyName}",
                depth - 1));
    }
}
