using System.ComponentModel.DataAnnotations;
using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Text;

namespace UiKit.Rendering;

/// <summary>One public property of a component or slot.</summary>
internal sealed class Prop
{
    private Func<object, object?>? _get;
    private Action<object, object?>? _set;

    public Prop(PropertyInfo property)
    {
        Property = property;
        Name = property.GetCustomAttribute<SlotNameAttribute>()?.Name ?? Names.Camel(property.Name);
        AttributeName = property.GetCustomAttribute<HtmlAttributeNameAttribute>()?.Name ?? Names.Kebab(property.Name);
        var item = Conversions.ItemTypeOf(Type);
        IsList = item is not null;
        var filling = item ?? Type;
        var isSlot = filling.IsAssignableTo(typeof(Slot)) || filling.IsAssignableTo(typeof(UiComponent));
        SlotType = isSlot ? filling : null;
        Validators = [.. property.GetCustomAttributes<ValidationAttribute>()];
        MustBeGiven = property.IsDefined(typeof(RequiredMemberAttribute));
    }

    public PropertyInfo Property { get; }

    public Type Type => Property.PropertyType;

    /// <summary>As an argument, and in errors.</summary>
    public string Name { get; }

    /// <summary>On a tag.</summary>
    public string AttributeName { get; }

    public bool IsList { get; }

    public bool IsBoolean => Type == typeof(bool) || Type == typeof(bool?);

    /// <summary>For a content slot: the type of what fills it, a <see cref="Slot"/> or a component.</summary>
    public Type? SlotType { get; }

    public bool IsSlot => SlotType is not null;

    /// <summary>Whether every component or slot has it: class, classes, attributes, content.</summary>
    public bool IsCommon => Property.DeclaringType == typeof(UiComponent) || Property.DeclaringType == typeof(Slot);

    /// <summary>Whether it is the classes by style slot, which arguments add to instead of replacing.</summary>
    public bool IsClasses => IsCommon && Property.Name == nameof(UiComponent.Classes);

    public ValidationAttribute[] Validators { get; }

    /// <summary>Declared with C#'s <c>required</c>, which the compiler checks only where it sees <c>new</c>.</summary>
    public bool MustBeGiven { get; }

    public bool IsRequired => MustBeGiven || Validators.OfType<RequiredAttribute>().Any();

    public object? Get(object owner) => (_get ??= CompileGet())(owner);

    public void Set(object owner, object? value) => (_set ??= CompileSet())(owner, value);

    public MemberExpression On(Expression owner) =>
        Expression.Property(Expression.Convert(owner, Property.DeclaringType!), Property);

    private Func<object, object?> CompileGet()
    {
        var owner = Expression.Parameter(typeof(object));
        return Expression.Lambda<Func<object, object?>>(Expression.Convert(On(owner), typeof(object)), owner).Compile();
    }

    private Action<object, object?> CompileSet()
    {
        var (owner, value) = (Expression.Parameter(typeof(object)), Expression.Parameter(typeof(object)));
        var assign = Expression.Assign(On(owner), Expression.Convert(value, Type));
        return Expression.Lambda<Action<object, object?>>(assign, owner, value).Compile();
    }
}
