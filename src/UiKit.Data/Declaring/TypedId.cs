using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace UiKit.Data;

/// <summary>A strongly typed id: a type that wraps one value, as <c>record struct OrderId(int Value)</c>.</summary>
internal sealed record TypedId(PropertyInfo Value, ConstructorInfo Constructor, bool HasOwnText)
{
    /// <summary>Bounded by the types in the program.</summary>
    private static readonly ConcurrentDictionary<Type, TypedId?> Known = [];

    /// <summary>Null for any other type.</summary>
    public static TypedId? Of(Type type) => Known.GetOrAdd(type, static type =>
    {
        var isOwnType = ValueKinds.Of(type) is ValueKind.Other or ValueKind.Object;
        if (!isOwnType) return null;
        if (type.GetProperties(BindingFlags.Public | BindingFlags.Instance) is not [var value]) return null;
        if (!Scalars.CanRead(value.PropertyType)) return null;
        if (type.GetConstructor([value.PropertyType]) is not { } create) return null;

        // A record's own ToString gives "OrderId { Value = 1 }".
        var toString = type.GetMethod(nameof(ToString), []);
        var hasOwnText = toString?.DeclaringType == type && !toString.IsDefined(typeof(CompilerGeneratedAttribute));
        return new(value, create, hasOwnText);
    });

    public string TextOf(object? id) => Scalars.TextOf(id is null ? null : Value.GetValue(id));

    /// <summary>Null if it is no such value, or the id's constructor refuses it.</summary>
    public object? Read(string text)
    {
        try
        {
            return Scalars.Read(Value.PropertyType, text) is { } value ? Constructor.Invoke([value]) : null;
        }
        catch (TargetInvocationException)
        {
            return null;
        }
    }
}
