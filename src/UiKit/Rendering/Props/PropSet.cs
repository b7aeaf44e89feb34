using System.Reflection;
using Microsoft.AspNetCore.Mvc.ViewComponents;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using UiKit.Text;

namespace UiKit.Rendering;

/// <summary>The props of a component or slot type.</summary>
internal sealed class PropSet
{
    private readonly Dictionary<string, Prop> _byName = new(Names.Loose);

    public PropSet(Type type)
    {
        Owner = type.Name;
        var properties = type.GetProperties(BindingFlags.Public | BindingFlags.Instance).Where(IsProp);
        All = [.. properties.DistinctBy(property => property.Name).Select(property => new Prop(property))];
        Slots = [.. All.Where(prop => prop.IsSlot)];
        foreach (var prop in All) _byName[prop.Property.Name] = _byName[prop.Name] = prop;
        foreach (var prop in All) _byName.TryAdd(prop.AttributeName, prop);
    }

    public string Owner { get; }

    public Prop[] All { get; }

    public Prop[] Slots { get; }

    /// <summary>Whether a component has any slot besides the content that all have.</summary>
    public bool HasNamedSlots => Slots.Length > 1;

    public IEnumerable<string> SlotNames => Slots.Select(slot => slot.Name);

    public Prop? Find(string name) => _byName.GetValueOrDefault(name);

    public Prop Require(string name) => Find(name) ?? throw new PropException(
        $"{Owner} has no prop {Hints.Quote(name)}. {Hints.Choices("props", All.Select(prop => prop.Name), name)} "
        + $"For an HTML attribute, use attributes = new {{ … }}.");

    public PropException Invalid(Prop prop, object? value, string advice, Exception? cause = null) =>
        new($"{Owner}'s prop '{prop.Name}' cannot be {Hints.Quote(value)}. {advice}", cause);

    public PropException Missing(Prop prop) =>
        new(
            $"{Owner} needs the prop '{prop.Name}', which is missing or blank. "
            + $"{Conversions.Advice(prop.SlotType ?? prop.Type, null)}");

    private static bool IsProp(PropertyInfo property) =>
        property.GetMethod?.IsPublic == true && property.GetIndexParameters().Length == 0
        && property.SetMethod?.IsPublic == true
        && !property.IsDefined(typeof(ViewContextAttribute))
        && !property.IsDefined(typeof(ViewComponentContextAttribute));
}
