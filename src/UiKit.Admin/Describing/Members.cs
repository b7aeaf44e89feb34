using System.Reflection;
using System.Runtime.CompilerServices;

namespace UiKit.Admin;

/// <summary>Reads and writes the members of entities, through owned and complex types, and creates entities.</summary>
internal static class Members
{
    private const BindingFlags AnyInstance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly MethodInfo Clone = typeof(object).GetMethod(nameof(MemberwiseClone), AnyInstance)!;

    public static bool IsInClass(this IPropertyBase member) =>
        !member.IsShadowProperty() && !member.IsIndexerProperty();

    public static object? Get(DbContext db, object owner, IPropertyBase member) => member switch
    {
        _ when !member.IsInClass() => db.Entry(owner).Member(member.Name).CurrentValue,
        { PropertyInfo: { CanRead: true } property } when property.PropertyType == member.ClrType =>
            property.GetValue(owner),
        { FieldInfo: { } field } => field.GetValue(owner),
        _ => member.PropertyInfo!.GetValue(owner),
    };

    /// <summary>Null if an object on the way is.</summary>
    public static object? Get(DbContext db, object? owner, ReadOnlySpan<IPropertyBase> path)
    {
        foreach (var member in path) owner = owner is null ? null : Get(db, owner, member);
        return owner;
    }

    /// <summary>Creates any object on the way. A complex value is copied, since other entities may share it.</summary>
    /// <exception cref="TargetInvocationException">A setter has refused the value.</exception>
    public static void Set(DbContext db, object owner, ReadOnlySpan<IPropertyBase> path, object? value)
    {
        if (path is [var step, _, ..])
        {
            var inner = Get(db, owner, step);
            inner = step switch
            {
                IComplexProperty complex => inner is null ? Create(complex.ComplexType) : Clone.Invoke(inner, null)!,
                _ => inner ?? Create(((INavigation)step).TargetEntityType),
            };
            Set(db, inner, path[1..], value);
            value = inner;
        }

        Set(db, owner, path[0], value);
    }

    /// <summary>With its parameterless constructor, or else the one that EF Core binds.</summary>
    /// <param name="type">An entity type or a complex type.</param>
    /// <param name="valueOf">Gives the constructor's arguments. Without it, no such constructor is run.</param>
    /// <exception cref="TargetInvocationException">The constructor has refused a value.</exception>
    public static object Create(ITypeBase type, Func<IPropertyBase, object?>? valueOf = null)
    {
        if (type.ClrType.GetConstructor(AnyInstance, []) is { } parameterless) return parameterless.Invoke(null);

        var binding = type.ConstructorBinding as ConstructorBinding;
        if (binding is null || valueOf is null) return RuntimeHelpers.GetUninitializedObject(type.ClrType);

        var arguments = binding.ParameterBindings.Select(parameter =>
            parameter is PropertyParameterBinding { ConsumedProperties: [var property] } ? valueOf(property) : null);
        return binding.Constructor.Invoke([.. arguments]);
    }

    /// <summary>A public setter may have rules, so it is used. For anything else, EF Core writes the field.</summary>
    private static void Set(DbContext db, object owner, IPropertyBase member, object? value)
    {
        var property = member.PropertyInfo;
        var fitsSetter = property?.SetMethod is not null && (value is not null || property.PropertyType.CanBeNull());
        var usesSetter = fitsSetter && property!.SetMethod!.IsPublic;
        if (!member.IsInClass()) db.Entry(owner).Member(member.Name).CurrentValue = value;
        else if (member.FieldInfo is { } field && !usesSetter) field.SetValue(owner, value);
        else property!.SetValue(owner, value);
    }
}
