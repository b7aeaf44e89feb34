using System.Collections;
using System.Collections.Concurrent;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Text;

namespace UiKit.Rendering;

/// <summary>Puts arguments and tag attributes into the props of one type.</summary>
internal sealed class Binder(PropSet props)
{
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
            throw new PropException(
                $"{props.Owner} takes its arguments by name, as in new {{ … }} or a dictionary, "
                + $"not as {Hints.Quote(arguments)}.");
        }

        if (arguments is null || _mustBeGiven.Length > 0 || NamedValues.IsDictionary(arguments))
        {
            var values = arguments is null ? [] : NamedValues.Of(arguments).ToList();
            foreach (var (name, value) in values) BindProp(target, props.Require(name), value, scope);
            CheckGiven(values.Where(pair => pair.Value is not null).Select(pair => pair.Key));
        }
        else
        {
            bind = _compiled.GetOrAdd(arguments.GetType(), new ArgumentCompiler(this, props).Compile);
            bind(target, arguments, scope);
        }
    }

    /// <summary>Takes what Razor left unbound: a prop or slot by another spelling, or else an HTML attribute.</summary>
    public void BindTag(object target, TagHelperContext context, TagHelperOutput output, RenderScope scope)
    {
        if (_mustBeGiven.Length > 0)
        {
            CheckGiven(context.AllAttributes.Select(attribute => attribute.Name), exceptSlots: true);
        }

        var log = scope.Host.Mistakes;
        if (log.IsOn) AttributeCheck.Run(scope.Host.PropsOf(target.GetType()), context, output, log);
        if (!TagAttributes.AnyUnbound(context, output)) return;
        foreach (var (name, value) in TagAttributes.Unbound(context, output))
        {
            var prop = name == "class" ? null : props.Find(name);

            // Razor writes true as the attribute's own name.
            var isTrue = prop is { IsBoolean: true } && name.Equals(value);
            if (prop is null) AttributesOf(target).Set(name, value);
            else BindProp(target, prop, isTrue ? true : value, scope);
        }
    }

    /// <summary>On a <c>ui-slot</c> no prop is bound by Razor, which drops one that is false.</summary>
    public void BindSlotTag(object target, TagHelperContext context, TagHelperOutput output, RenderScope scope)
    {
        BindTag(target, context, output, scope);
        for (var i = 0; i < context.AllAttributes.Count; i++)
        {
            if (context.AllAttributes[i] is not { Value: "False", Name: var name }) continue;
            if (props.Find(name) is { IsBoolean: true } prop) prop.Set(target, false);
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

        var converted = Convert(prop, value, scope)
            ?? throw props.Invalid(prop, value, Conversions.Advice(prop.SlotType ?? prop.Type, value));
        if (prop.IsClasses) AddClasses((UiComponent)target, (IDictionary<string, string>)converted);
        else prop.Set(target, converted);
    }

    private static void AddClasses(UiComponent component, IDictionary<string, string> bySlot)
    {
        foreach (var (slot, classes) in bySlot) component.Classes[slot] = classes;
    }

    /// <summary>Null if the prop cannot take the value.</summary>
    private static object? Convert(Prop prop, object value, RenderScope scope)
    {
        if (!prop.IsSlot) return Conversions.To(prop.Type, value);
        return prop.IsList ? ToSlots(prop, value, scope) : ToSlot(prop.Type, value, scope);
    }

    private static UiAttributes AttributesOf(object target) =>
        target is Slot slot ? slot.Attributes : ((UiComponent)target).Attributes;

    private static object? ToSlots(Prop prop, object value, RenderScope scope)
    {
        var isOne = SlotContent.IsContent(value) || NamedValues.IsDictionary(value);
        var given = value is IEnumerable many && !isOne ? many.OfType<object>() : [value];
        var items = given.Select(item => ToSlot(prop.SlotType!, item, scope)).ToList();
        return items.Contains(null) ? null : Conversions.ListOf(prop.Type, items);
    }

    private static object? ToSlot(Type type, object value, RenderScope scope)
    {
        if (type.IsInstanceOfType(value)) return value;
        value = Conversions.To(typeof(string), value) ?? value;
        var isContent = SlotContent.IsContent(value);
        if (isContent && type == typeof(Slot)) return new Slot(value);

        var isWrongComponent = value is UiComponent && !type.IsAssignableTo(typeof(Slot));
        if (isWrongComponent) return null;

        var isUsable = isContent || NamedValues.IsAnonymous(value) || NamedValues.IsDictionary(value);
        if (!isUsable) return null;

        var slotType = scope.Host.PropsOf(type);
        var filling = slotType.Create(scope.Http);
        slotType.Binder.BindArguments(filling, isContent ? new { content = value } : value, scope);
        return filling;
    }

    private void BindAttributes(UiAttributes attributes, Prop prop, object value)
    {
        const string Advice = "Give it an anonymous object or a dictionary; on a tag, use ui-attributes.";
        if (!NamedValues.CanRead(value)) throw props.Invalid(prop, value, Advice);

        // C# names cannot hold a hyphen, so an underscore stands for one. A dictionary's keys are meant as they are.
        var literal = NamedValues.IsDictionary(value);
        foreach (var (name, given) in NamedValues.Of(value))
        {
            var isBare = given is true && value is UiAttributes;
            attributes.Set(literal ? name : name.Replace('_', '-'), isBare ? AttributeRules.Bare : given);
        }
    }

    private void CheckGiven(IEnumerable<string> names, bool exceptSlots = false)
    {
        var absent = _mustBeGiven.Except(names.Select(props.Find));
        if (absent.FirstOrDefault(prop => !(exceptSlots && prop!.IsSlot)) is { } missing) throw props.Missing(missing);
    }
}
