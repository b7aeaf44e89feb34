using System.Globalization;
using Microsoft.AspNetCore.Http;
using UiKit.Rendering;
using UiKit.Text;

namespace UiKit.Previews;

/// <summary>A form field for one prop of a simple type. A URL can set these props and no others.</summary>
/// <param name="Prop">The prop.</param>
/// <param name="Initial">The scenario's own value.</param>
/// <param name="Value">The URL's value, or else the scenario's.</param>
internal sealed record Control(Prop Prop, string Initial, string Value)
{
    public Type Type => Nullable.GetUnderlyingType(Prop.Type) ?? Prop.Type;

    public string InputType => Type switch
    {
        _ when Type == typeof(bool) => "checkbox",
        _ when Type == typeof(DateOnly) => "date",
        _ => Conversions.IsNumber(Type) ? "number" : "text",
    };

    /// <summary>The members of an enum; null for any other type.</summary>
    public IEnumerable<string>? Choices =>
        Type.IsEnum ? Enum.GetNames(Type).Prepend("").Skip(IsOptional ? 0 : 1) : null;

    public bool IsOptional => !Prop.Type.IsValueType || Type != Prop.Type;

    /// <summary>Any other key is the frame's setting, or the scenario's own, such as a pager's.</summary>
    public string? KeyIn(IQueryCollection query) =>
        query.Keys.FirstOrDefault(key => !key.StartsWith('_') && Names.Loose.Equals(Prop.Name, key));

    public static List<Control> For(ComponentType type, UiComponent component, IQueryCollection query) =>
    [
        .. from prop in type.Props.All
           let value = prop.Get(component)
           where IsSimple(prop, value) && !prop.AttributeName.StartsWith("asp-", StringComparison.Ordinal)
           let initial = TextOf(value)
           select new Control(prop, initial, query[prop.Name].FirstOrDefault() ?? initial),
    ];

    public static void Apply(
        IReadOnlyList<Control> controls, UiComponent component, IQueryCollection query, RenderScope scope)
    {
        var type = scope.Host.Describe(component.GetType());
        foreach (var control in controls)
        {
            if (control.KeyIn(query) is not { } key) continue;
            var value = query[key][0];
            var emptied = control.Type == typeof(string) && control.Initial != "" ? "" : null;
            if (string.IsNullOrEmpty(value) && control.IsOptional) control.Prop.Set(component, emptied);
            else type.Binder.BindProp(component, control.Prop, value, scope);
        }
    }

    private static bool IsSimple(Prop prop, object? value)
    {
        var type = Nullable.GetUnderlyingType(prop.Type) ?? prop.Type;
        if (type == typeof(Slot)) return value is null or Slot { Content: string };
        if (type == typeof(string) || type == typeof(bool) || type == typeof(DateOnly)) return true;
        return type.IsEnum || Conversions.IsNumber(type);
    }

    private static string TextOf(object? value) => value switch
    {
        Slot slot => TextOf(slot.Content),
        bool flag => flag ? "true" : "false",
        DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
