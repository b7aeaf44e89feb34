using System.Collections;
using System.Reflection;
using UiKit.Rendering;

namespace UiKit.Previews;

/// <summary>A prop or content slot, as the reference lists it.</summary>
internal sealed record PropRow(string Name, string Type, string? Default, bool IsRequired, PropertyInfo Property)
{
    public static List<PropRow> Of(PropsType type, RenderScope scope, bool slots)
    {
        var blank = Blank(type, scope);
        return
        [
            .. from prop in type.Props.All
               where !prop.IsCommon && prop.IsSlot == slots
               let name = prop.IsSlot ? prop.Name : prop.AttributeName
               orderby name.StartsWith("asp-", StringComparison.Ordinal) && name is not ("asp-for" or "asp-items")
               select new PropRow(name, TypeOf(prop), DefaultOf(prop, blank), prop.IsRequired, prop.Property),
        ];
    }

    /// <summary>Null if its constructor needs more than services.</summary>
    private static object? Blank(PropsType type, RenderScope scope)
    {
        try
        {
            return type.ClrType.IsAbstract ? null : type.Create(scope.Http);
        }
        catch (InvalidOperationException)
        {
            return null;
        }
    }

    private static string TypeOf(Prop prop)
    {
        var type = Nullable.GetUnderlyingType(prop.Type) ?? prop.Type;
        if (type.IsEnum) return string.Join(", ", Enum.GetNames(type));
        return prop.IsSlot ? (prop.IsList ? "many " : "") + prop.SlotType!.Name : CSharp.NameOf(type);
    }

    private static object? ValueIn(object? blank, Prop prop) =>
        blank is null || prop.IsRequired ? null : prop.Get(blank);

    private static string? DefaultOf(Prop prop, object? blank) => ValueIn(blank, prop) switch
    {
        null or "" => null,
        Enum member => member.ToString(),
        IEnumerable items and not string when !items.Cast<object>().Any() => null,
        var value => prop.IsSlot ? null : CSharp.Of(value, prop.Type),
    };
}
