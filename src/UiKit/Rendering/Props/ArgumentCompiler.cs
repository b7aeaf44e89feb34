using System.Linq.Expressions;
using System.Reflection;
using UiKit.Text;

namespace UiKit.Rendering;

/// <summary>
/// Compiles the binding of one type of arguments. What needs no converting becomes a plain assignment.
/// </summary>
internal sealed class ArgumentCompiler(Binder binder, PropSet props)
{
    private static readonly MethodInfo BindProp = typeof(Binder).GetMethod(nameof(Binder.BindProp))!;

    private readonly ParameterExpression _target = Expression.Parameter(typeof(object));
    private readonly ParameterExpression _arguments = Expression.Parameter(typeof(object));
    private readonly ParameterExpression _scope = Expression.Parameter(typeof(RenderScope));

    public Action<object, object, RenderScope> Compile(Type argumentsType)
    {
        var arguments = Expression.Convert(_arguments, argumentsType);
        var steps = NamedValues.PropertiesOf(argumentsType)
            .Select(argument => Bind(props.Require(argument.Name), Expression.Property(arguments, argument)));
        var body = Expression.Block([.. steps, Expression.Empty()]);
        return Expression.Lambda<Action<object, object, RenderScope>>(body, _target, _arguments, _scope).Compile();
    }

    private Expression Bind(Prop prop, Expression value)
    {
        var isText = value.Type == typeof(string);
        if (isText && prop.Type.IsEnum) return BindMemberByName(prop, value);
        if (isText && prop.Type == typeof(Slot))
        {
            return AssignUnlessNull(prop, value, Expression.Convert(value, typeof(Slot)));
        }

        // These two are added to, not replaced.
        var isMerged = prop.Type == typeof(UiAttributes) || prop.IsClasses;
        return value.Type == prop.Type && !isMerged ? AssignUnlessNull(prop, value, value) : Convert(prop, value);
    }

    private Expression AssignUnlessNull(Prop prop, Expression value, Expression assigned)
    {
        var assign = Expression.Assign(prop.On(_target), assigned);
        if (!value.Type.IsValueType)
        {
            return Expression.IfThen(Expression.ReferenceNotEqual(value, Expression.Constant(null)), assign);
        }

        if (Nullable.GetUnderlyingType(value.Type) is null) return assign;
        return Expression.IfThen(Expression.Property(value, "HasValue"), assign);
    }

    /// <summary>
    /// The usual spellings are looked up. Any other goes the long way, which also reports a wrong one.
    /// </summary>
    private BlockExpression BindMemberByName(Prop prop, Expression name)
    {
        var member = Expression.Variable(prop.Type);
        var find = typeof(EnumNames<>).MakeGenericType(prop.Type).GetMethod(nameof(EnumNames<>.TryFind))!;
        var assign = Expression.Assign(prop.On(_target), member);
        var isFound = Expression.Call(find, name, member);
        return Expression.Block([member], Expression.IfThenElse(isFound, assign, Convert(prop, name)));
    }

    private MethodCallExpression Convert(Prop prop, Expression value)
    {
        Expression[] given = [_target, Expression.Constant(prop), Expression.Convert(value, typeof(object)), _scope];
        return Expression.Call(Expression.Constant(binder), BindProp, given);
    }
}
