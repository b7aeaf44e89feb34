using System.Linq.Expressions;
using UiKit.Variants;

namespace UiKit;

/// <summary>Declares the rules of a typed definition.</summary>
/// <remarks>
/// Whatever the order of the calls, base classes come first, then single variants, and then compound variants.
/// </remarks>
/// <typeparam name="TProps">The type whose enum and bool properties are the variants.</typeparam>
/// <typeparam name="TSlot">The enum of style slots. The root is <c>Base</c>.</typeparam>
public sealed class VariantsBuilder<TProps, TSlot>
    where TProps : class
    where TSlot : struct, Enum
{
    private readonly RecipeBuilder _recipe;

    private VariantsBuilder(RecipeBuilder recipe) => _recipe = recipe;

    /// <summary>Adds classes that the root always has.</summary>
    public VariantsBuilder<TProps, TSlot> Base(string classes)
    {
        _recipe.Add(Tier.Base, [(Recipe.RootSlot, classes)]);
        return this;
    }

    /// <summary>Adds classes that a slot always has.</summary>
    public VariantsBuilder<TProps, TSlot> Base(TSlot slot, string classes)
    {
        _recipe.Add(Tier.Base, [(EnumSlots<TSlot>.NameOf(slot), classes)]);
        return this;
    }

    /// <summary>
    /// Adds classes to the root when a condition is true. A condition on two or more properties is a compound variant.
    /// </summary>
    /// <param name="condition">
    /// Any test of enum and bool properties: <c>b => b.Size == Size.Small &amp;&amp; !b.Border</c>.
    /// </param>
    /// <param name="classes">Tailwind classes.</param>
    public VariantsBuilder<TProps, TSlot> When(Expression<Func<TProps, bool>> condition, string classes) =>
        Add(null, condition, [(Recipe.RootSlot, classes)]);

    /// <summary>
    /// Adds classes to one or more slots when a condition is true.
    /// A condition on two or more properties is a compound variant.
    /// </summary>
    public VariantsBuilder<TProps, TSlot> When(
        Expression<Func<TProps, bool>> condition, Action<SlotClasses<TSlot>> slots)
    {
        ArgumentNullException.ThrowIfNull(slots);
        var classes = new SlotClasses<TSlot>();
        slots(classes);
        return Add(null, condition, classes.Entries);
    }

    /// <summary>
    /// Adds the same classes to several slots, always or when a condition is true. They come after every variant.
    /// </summary>
    public VariantsBuilder<TProps, TSlot> CompoundSlots(
        IEnumerable<TSlot> slots, string classes, Expression<Func<TProps, bool>>? when = null) =>
        Add(Tier.CompoundSlots, when ?? (_ => true), slots.Select(slot => (EnumSlots<TSlot>.NameOf(slot), classes)));

    /// <summary>
    /// Sets the value that a nullable variant takes when it is null.
    /// Other variants take their default from the property's initializer.
    /// </summary>
    public VariantsBuilder<TProps, TSlot> Default<TValue>(Expression<Func<TProps, TValue?>> axis, TValue value)
        where TValue : struct
    {
        if (axis?.Body is not MemberExpression { Expression: ParameterExpression } property)
        {
            throw new VariantException(
                $"Default takes a nullable property, as in 'p => p.Size', not '{axis}'. "
                + "Give any other property an initializer.");
        }

        var index = TypedAxes.Register(_recipe, property.Member);
        var position = _recipe.Axes[index].Values.IndexOf(value);
        if (position < 0)
        {
            throw new VariantException(
                $"The default of {property.Member.Name}, '{value}', is not a member of {typeof(TValue).Name}.");
        }

        _recipe.Axes[index] = _recipe.Axes[index] with { Default = position };
        return this;
    }

    internal static Recipe Build(Recipe parent, Action<VariantsBuilder<TProps, TSlot>> define, bool restyling = false)
    {
        ArgumentNullException.ThrowIfNull(define);
        var recipe = new RecipeBuilder(parent, restyling);
        foreach (var slot in EnumSlots<TSlot>.All) recipe.AddSlot(slot);
        define(new(recipe));
        return recipe.Build();
    }

    private VariantsBuilder<TProps, TSlot> Add(Tier? tier, LambdaExpression when, IEnumerable<(string, string)> classes)
    {
        ArgumentNullException.ThrowIfNull(when);
        var condition = new TypedCondition(_recipe, when);
        tier ??= condition.Axes.Count > 1 ? Tier.Compound : Tier.Variant;
        _recipe.Add(tier.Value, condition.Axes, condition.Matches, classes);
        return this;
    }
}
