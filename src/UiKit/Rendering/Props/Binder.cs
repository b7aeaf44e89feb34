using System.Collections;
using System.Collections.Concurrent;
using System.Linq.Expressions;
using System.Reflection;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Text;

namespace UiKit.Rendering;

/// <summary>Puts arguments and tag attributes into the props of one type.</summary>
internal sealed class Binder(PropSet props)
{
    private static readonly MethodInfo BindOne = typeof(Binder).GetMethod(nameof(BindProp))!;

    // One entry per anonymous type, so the program's text bounds it.
    private readonly ConcurrentDictionary<Type, Action<object, object, RenderScope>> _compiled = new();
    private readonly Prop[] _mustBeGiven = [.. props.All.Where(prop => prop.MustBeGiven)];

    public void BindArguments(object target, object? arguments, RenderScope scope)
    {
        if (arguments is not null && _compiled.TryGetValue(arguments.GetType(), out var bind))
        {
            bind(target, arguments, scope);
            return;
        }

        if (arguments is not null && !NamedValues.CanRead(arguments))
        {
            throw new PropException($"{props.Owner} takes its arguments by name, as in new {{ … }} or a dictionary, not as {Hints.Quote(arguments)}.");
        }

        if (arguments is null || _mustBeGiven.Length > 0 || NamedValues.IsDictionary(arguments))
        {
            var values = arguments is null ? [] : NamedValues.Of(arguments).ToList();
            foreach (var (name, value) in values) BindProp(target, props.Require(name), value, scope);
            CheckGiven(values.Where(pair => pair.Value is not null).Select(pair => pair.Key));
        }
        else
        {
            _compiled.GetOrAdd(arguments.GetType(), Compile)(target, arguments, scope);
        }
    }

    /// <summary>Takes what Razor left unbound: a prop or slot by another spelling, or else an HTML attribute.</summary>
    public void BindTag(object target, TagHelperContext context, TagHelperOutput output, RenderScope scope)
    {
        if (_mustBeGiven.Length > 0) CheckGiven(context.AllAttributes.Select(attribute => attribute.Name), exceptSlots: true);
        if (scope.Host.Mistakes.IsOn) AttributeCheck.Run(props, context, output, scope.Host.Mistakes);
        if (!TagAttributes.AnyUnbound(context, output)) return;
        foreach (var (name, value) in TagAttributes.Unbound(context, output))
        {
            // Razor writes true as the attribute's own name.
            if (name != "class" && props.Find(name) is { } prop) BindProp(target, prop, prop.IsBoolean && name.Equals(value) ? true : value, scope);
            else AttributesOf(target).Set(name, value);
        }
    }

    /// <summary>On a <c>ui-slot</c> no prop is bound by Razor, which drops one that is false.</summary>
    public void BindSlotTag(object target, TagHelperContext context, TagHelperOutput output, RenderScope scope)
    {
        BindTag(target, context, output, scope);
        for (var i = 0; i < context.AllAttributes.Count; i++)
        {
            if (context.AllAttributes[i] is { Value: "False", Name: var name } && props.Find(name) is { IsBoolean: true } prop) prop.Set(target, false);
        }
    }

    public void BindProp(object target, Prop prop, object? value, RenderScope scope)
    {
        if (value is null) return;
        if (prop.IsCommon && prop.Type == typeof(UiAttributes))
        {
            BindAttributes(AttributesOf(target), prop, value);
            return;
        }

        var converted = (!prop.IsSlot ? Conversions.To(prop.Type, value) : prop.IsList ? ToSlots(prop, value, scope) : ToSlot(prop.Type, value, scope))
            ?? throw props.Invalid(prop, value, Conversions.Advice(prop.SlotType ?? prop.Type, value));
        if (!prop.IsClasses) prop.Set(target, converted);
        else foreach (var (slot, classes) in (IDictionary<string, string>)converted) ((UiComponent)target).Classes[slot] = classes;
    }

    private static UiAttributes AttributesOf(object target) => target is Slot slot ? slot.Attributes : ((UiComponent)target).Attributes;

    private static object? ToSlots(Prop prop, object value, RenderScope scope)
    {
        var given = value is IEnumerable many && !SlotContent.IsContent(value) && !NamedValues.IsDictionary(value) ? many.OfType<object>() : [value];
        var items = given.Select(item => ToSlot(prop.SlotType!, item, scope)).ToList();
        return items.Contains(null) ? null : Conversions.ListOf(prop.Type, items);
    }

    private static object? ToSlot(Type type, object value, RenderScope scope)
    {
        if (type.IsInstanceOfType(value)) return value;
        value = Conversions.To(typeof(string), value) ?? value;
        var isContent = SlotContent.IsContent(value);
        if (isContent && type == typeof(Slot)) return new Slot(value);
        if (isContent ? value is UiComponent && !type.IsAssignableTo(typeof(Slot)) : !NamedValues.IsAnonymous(value) && !NamedValues.IsDictionary(value)) return null;

        var shape = scope.Host.Shape(type);
        var filling = shape.Create(scope.Http);
        shape.Binder.BindArguments(filling, isContent ? new { content = value } : value, scope);
        return filling;
    }

    private void BindAttributes(UiAttributes attributes, Prop prop, object value)
    {
        if (!NamedValues.CanRead(value)) throw props.Invalid(prop, value, "Give it an anonymous object or a dictionary; on a tag, use ui-attributes.");

        // C# names cannot hold a hyphen, so an underscore stands for one. A dictionary's keys are meant as they are.
        var literal = NamedValues.IsDictionary(value);
        foreach (var (name, given) in NamedValues.Of(value)) attributes.Set(literal ? name : name.Replace('_', '-'), given is true && value is UiAttributes ? AttributeRules.Bare : given);
    }

    private void CheckGiven(IEnumerable<string> names, bool exceptSlots = false)
    {
        if (_mustBeGiven.Except(names.Select(props.Find)).FirstOrDefault(prop => !(exceptSlots && prop!.IsSlot)) is { } missing) throw props.Missing(missing);
    }

    /// <summary>An argument that already has its prop's type becomes a plain assignment.</summary>
    private Action<object, object, RenderScope> Compile(Type argumentsType)
    {
        var (target, arguments, scope) = (Expression.Parameter(typeof(object)), Expression.Parameter(typeof(object)), Expression.Parameter(typeof(RenderScope)));
        var steps = NamedValues.PropertiesOf(argumentsType).Select(Expression (argument) =>
        {
            var prop = props.Require(argument.Name);
            var value = Expression.Property(Expression.Convert(arguments, argumentsType), argument);
            var isTextForSlot = value.Type == typeof(string) && prop.Type == typeof(Slot);
            if ((value.Type != prop.Type && !isTextForSlot) || prop.Type == typeof(UiAttributes) || prop.IsClasses)
            {
                return Expression.Call(Expression.Constant(this), BindOne, target, Expression.Constant(prop), Expression.Convert(value, typeof(object)), scope);
            }

            var assign = Expression.Assign(prop.On(target), isTextForSlot ? Expression.Convert(value, typeof(Slot)) : value);
            if (!value.Type.IsValueType) return Expression.IfThen(Expression.ReferenceNotEqual(value, Expression.Constant(null)), assign);
            return Nullable.GetUnderlyingType(value.Type) is null ? assign : Expression.IfThen(Expression.Property(value, "HasValue"), assign);
        });
        return Expression.Lambda<Action<object, object, RenderScope>>(Expression.Block([.. steps, Expression.Empty()]), target, arguments, scope).Compile();
    }
}
