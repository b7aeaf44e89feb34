using System.Globalization;
using System.Reflection;

namespace UiKit.Admin;

/// <summary>A property that no class has. It only carries a name, a type and attributes to MVC's metadata.</summary>
internal sealed class DescribedProperty(string name, Type type, Attribute[] attributes) : PropertyInfo
{
    public override string Name => name;

    public override Type PropertyType => type;

    public override Type DeclaringType => typeof(Unannotated);

    public override Type ReflectedType => typeof(Unannotated);

    public override PropertyAttributes Attributes => PropertyAttributes.None;

    public override bool CanRead => false;

    public override bool CanWrite => false;

    public override object[] GetCustomAttributes(bool inherit) => GetCustomAttributes(typeof(Attribute), inherit);

    public override object[] GetCustomAttributes(Type attributeType, bool inherit)
    {
        var found = Array.FindAll(attributes, attributeType.IsInstanceOfType);
        var typed = Array.CreateInstance(attributeType, found.Length);
        found.CopyTo(typed, 0);
        return (object[])typed;
    }

    public override IList<CustomAttributeData> GetCustomAttributesData() => [];

    public override bool IsDefined(Type attributeType, bool inherit) =>
        Array.Exists(attributes, attributeType.IsInstanceOfType);

    public override MethodInfo[] GetAccessors(bool nonPublic) => [];

    public override MethodInfo? GetGetMethod(bool nonPublic) => typeof(Unannotated).GetMethod(nameof(Unannotated.Read));

    public override MethodInfo? GetSetMethod(bool nonPublic) => null;

    public override ParameterInfo[] GetIndexParameters() => [];

    public override object GetValue(
        object? obj, BindingFlags invokeAttr, Binder? binder, object?[]? index, CultureInfo? culture) =>
        throw new NotSupportedException();

    public override void SetValue(
        object? obj, object? value, BindingFlags invokeAttr, Binder? binder, object?[]? index, CultureInfo? culture) =>
        throw new NotSupportedException();
}

#nullable disable

/// <summary>MVC infers [Required] from the nullability of a getter and its class. These say nothing about it.</summary>
internal static class Unannotated
{
    public static object Read() => null;
}
