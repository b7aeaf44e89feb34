using System.Collections;
using System.Reflection;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace UiKit.Controls;

/// <summary>Takes a hidden value out of a model, and leaves null only where the property's type allows it.</summary>
internal static class BlankValues
{
    private const int Deepest = 32;

    /// <summary>False if the value came through a constructor and cannot be changed.</summary>
    public static bool TryClear(object owner, ModelMetadata property, int depth = 0)
    {
        var value = property.PropertyGetter!(owner);
        if (value is IList { IsReadOnly: false, IsFixedSize: false } list)
        {
            list.Clear();
            return true;
        }

        if (property.PropertySetter is { } set)
        {
            set(owner, BlankFor(property));
            return true;
        }

        if (value is IDictionary { IsReadOnly: false } pairs) pairs.Clear();
        if (value is null or IDictionary { Count: 0 }) return true;
        if (!property.IsComplexType || property.IsEnumerableType) return IsComputed(property);

        // An object with no setter is emptied in place.
        return depth < Deepest && property.Properties.All(inner => TryClear(value, inner, depth + 1));
    }

    private static bool IsComputed(ModelMetadata property) => property.ContainerType!.GetField(
        $"<{property.PropertyName}>k__BackingField", BindingFlags.Instance | BindingFlags.NonPublic) is null;

    /// <summary>A list is empty, since code that reads one seldom expects null.</summary>
    private static object? BlankFor(ModelMetadata property)
    {
        var type = property.ModelType;
        if (type.IsArray) return Array.CreateInstance(property.ElementType!, 0);
        if (type.IsValueType) return Activator.CreateInstance(type);
        if (!IsNonNullable(property)) return null;
        if (type == typeof(string)) return "";
        return type.IsAbstract ? null : type.GetConstructor([])?.Invoke(null);
    }

    private static bool IsNonNullable(ModelMetadata property) =>
        Array.Find(property.ContainerType!.GetProperties(), each => each.Name == property.PropertyName) is { } member
        && new NullabilityInfoContext().Create(member).ReadState == NullabilityState.NotNull;
}
