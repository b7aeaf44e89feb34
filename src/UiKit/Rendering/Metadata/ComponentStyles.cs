using System.Reflection;
using System.Text.Encodings.Web;
using UiKit.Text;
using UiKit.Variants;

namespace UiKit.Rendering;

/// <summary>A type's <c>Variants</c>, with one app's restyling and merger.</summary>
internal sealed class ComponentStyles
{
    private const BindingFlags OwnStatics =
        BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private readonly CombinationTable _table;
    private readonly string _owner;
    private readonly HtmlEncoder _encoder;

    /// <summary>For a definition loaded from JSON: the props that share a name with an axis.</summary>
    private readonly (string Axis, Prop Prop)[]? _dataAxes;

    public ComponentStyles(Type type, PropSet props, UiKitHost host)
    {
        (_owner, _encoder) = (type.Name, host.Encoder);
        _table = new CombinationTable(host.Options.Restyled(RecipeOf(type)), host.Merger);
        DataSlots = Array.ConvertAll(Recipe.Slots, Names.Kebab);
        if (Recipe.Axes.Any(axis => axis.Property is null))
        {
            var named = Recipe.AxisNames.Where(axis => props.Find(axis) is not null);
            _dataAxes = [.. named.Select(axis => (axis, props.Find(axis)!))];
        }
        else if (Recipe.Axes.FirstOrDefault(axis => !type.IsAssignableTo(axis.Property!.DeclaringType)) is { } foreign)
        {
            throw new VariantException(
                $"{_owner}.Variants reads {foreign.Property!.DeclaringType!.Name}.{foreign.Name}. "
                + $"Declare it as a ClassVariants<{_owner}, …>.");
        }
    }

    public Recipe Recipe => _table.Recipe;

    /// <summary>Each slot's name as HTML shows it.</summary>
    public string[] DataSlots { get; }

    /// <summary>The nearest static <c>Variants</c>, from the type up, as its author declared it.</summary>
    public static Recipe RecipeOf(Type type) => DefinitionOf(type)?.Recipe ?? Recipe.Empty;

    public Combination For(object props) => _dataAxes is null ? _table.For(props) : ForData(props);

    public StyledPart PartOf(Combination combination, int slot)
    {
        var parts = (StyledPart?[])(combination.Derived ??= new StyledPart?[DataSlots.Length]);
        return parts[slot] ??= new(DataSlots[slot], combination[slot], _encoder);
    }

    public int SlotIndex(string name) => Recipe.SlotIndex(name, _owner);

    private static IDefinition? DefinitionOf(Type? type)
    {
        if (type is null) return null;
        var own = type.GetField("Variants", OwnStatics)?.GetValue(null)
            ?? type.GetProperty("Variants", OwnStatics)?.GetValue(null);
        return own as IDefinition ?? DefinitionOf(type.BaseType);
    }

    private Combination ForData(object props)
    {
        var values = _dataAxes!.Select(entry => KeyValuePair.Create(entry.Axis, entry.Prop.Get(props)));
        return DataAxes.Select(_table, values, _owner);
    }
}
