using System.Collections.Immutable;
using System.Linq.Expressions;
using System.Reflection;
using UiKit.Text;

namespace UiKit.Variants;

/// <summary>Axes that are enum or bool properties.</summary>
internal static class TypedAxes
{
    public static int Register(RecipeBuilder builder, MemberInfo member)
    {
        var type = member is PropertyInfo p ? Nullable.GetUnderlyingType(p.PropertyType) ?? p.PropertyType : null;
        if (member is not PropertyInfo property || type is null || !(type.IsEnum || type == typeof(bool)))
        {
            throw new VariantException(
                $"A condition reads {member.DeclaringType?.Name}.{member.Name}, "
                + "but an axis must be an enum or bool property. "
                + $"Add one that sums it up, such as 'bool Has{member.Name} => …'.");
        }

        // A subclass's prop may hide one that its parent gained in a later release. Each then keeps its own rules.
        var hidden = builder.Axes.FindIndex(axis => axis.Name == property.Name && Hides(property, axis.Property));
        if (hidden >= 0)
        {
            var axis = builder.Axes[hidden];
            builder.Axes[hidden] = axis with { Name = axis.Property!.DeclaringType!.Name + axis.Name };
        }

        ImmutableArray<object?> values = type.IsEnum
            ? [null, .. Enum.GetValues(type).Cast<object>().Distinct()]
            : [false, true];
        return builder.AxisIndex(property.Name, () => new Axis(property.Name, values) { Property = property });
    }

    public static int IndexOf(Axis axis, object props) => axis.Property!.GetValue(props) is not { } value
        ? axis.Default
        : axis.Values.IndexOf(value) is >= 0 and var index ? index : throw Undefined(axis, value);

    /// <summary>
    /// Builds the function from props to a <see cref="CombinationTable"/> key: one switch per axis, no allocation.
    /// </summary>
    public static Func<object, long> CompileKey(ImmutableArray<Axis> axes)
    {
        var props = Expression.Parameter(typeof(object));
        Expression key = Expression.Constant(0L);
        foreach (var axis in axes.Reverse())
        {
            var value = Expression.Property(Expression.Convert(props, axis.Property!.DeclaringType!), axis.Property);
            var index = Nullable.GetUnderlyingType(value.Type) is null
                ? Switch(axis, value)
                : Expression.Condition(
                    Expression.Property(value, "HasValue"),
                    Switch(axis, Expression.Property(value, "Value")),
                    Expression.Constant((long)axis.Default));
            key = Expression.Add(Expression.Multiply(key, Expression.Constant((long)axis.Values.Length)), index);
        }

        return Expression.Lambda<Func<object, long>>(key, props).Compile();
    }

    private static bool Hides(PropertyInfo property, PropertyInfo? inherited) =>
        inherited is not null && property.DeclaringType!.IsSubclassOf(inherited.DeclaringType!);

    private static Expression Switch(Axis axis, Expression value)
    {
        if (value.Type == typeof(bool))
        {
            return Expression.Condition(value, Expression.Constant(1L), Expression.Constant(0L));
        }

        var boxed = Expression.Convert(value, typeof(object));
        var error = Expression.Call(((Delegate)Undefined).Method, Expression.Constant(axis), boxed);
        var cases =
            from entry in axis.Values.Index().Skip(1)
            select Expression.SwitchCase(Expression.Constant((long)entry.Index), Expression.Constant(entry.Item));
        return Expression.Switch(value, Expression.Throw(error, typeof(long)), [.. cases]);
    }

    private static VariantException Undefined(Axis axis, object value) => new(
        $"{axis.Property!.DeclaringType!.Name}.{axis.Name} cannot be {Hints.Quote(value)}. "
        + $"{Hints.Choices("values", Enum.GetNames(value.GetType()))}");
}
