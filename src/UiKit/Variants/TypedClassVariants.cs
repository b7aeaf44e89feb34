using UiKit.Variants;

namespace UiKit;

/// <summary>
/// Tailwind classes by variant and slot, where a misspelling does not compile. Immutable and thread-safe.
/// </summary>
/// <remarks>
/// A component finds its definition in a static member named <c>Variants</c>, and resolves it with the app's merger.
/// </remarks>
/// <typeparam name="TProps">The type whose enum and bool properties are the axes.</typeparam>
/// <typeparam name="TSlot">The enum of style slots. The root is <c>Base</c>.</typeparam>
public class ClassVariants<TProps, TSlot> : IDefinition
    where TProps : class
    where TSlot : struct, Enum
{
    private readonly int[] _slotIndexes;

    /// <summary>Creates a definition.</summary>
    /// <param name="define">Declares the classes.</param>
    /// <param name="merger">
    /// Resolves conflicts in <c>Render</c>; <see cref="ClassMerger.Default"/> unless given.
    /// </param>
    public ClassVariants(Action<VariantsBuilder<TProps, TSlot>> define, ClassMerger? merger = null)
        : this(Recipe.Empty, define, merger)
    {
    }

    private protected ClassVariants(Recipe parent, Action<VariantsBuilder<TProps, TSlot>> define, ClassMerger? merger)
    {
        var recipe = VariantsBuilder<TProps, TSlot>.Build(parent, define);
        Table = new CombinationTable(recipe, merger ?? ClassMerger.Default);
        _slotIndexes = Array.ConvertAll(EnumSlots<TSlot>.All, name => Array.IndexOf(recipe.Slots, name));
    }

    Recipe IDefinition.Recipe => Table.Recipe;

    private protected CombinationTable Table { get; }

    /// <summary>The merged classes of one slot.</summary>
    /// <param name="props">Holds the value of each axis.</param>
    /// <param name="slot">The slot; the root unless given.</param>
    /// <param name="class">The caller's classes, which win.</param>
    public string Render(TProps props, TSlot? slot = null, string? @class = null)
    {
        ArgumentNullException.ThrowIfNull(props);
        var index = slot is { } named ? _slotIndexes[EnumSlots<TSlot>.IndexOf(named)] : 0;
        return Table.Merger.Override(Table.For(props)[index], @class);
    }

    /// <summary>
    /// A new definition with everything in this one, and rules of its own that win. This one is unchanged.
    /// </summary>
    public ClassVariants<TChild, TSlot> Extend<TChild>(Action<VariantsBuilder<TChild, TSlot>> define)
        where TChild : class, TProps => new(Table.Recipe, define, Table.Merger);

    /// <summary>
    /// Extends the definition with more slots. Members of the two enums that share a name are the same slot.
    /// </summary>
    public ClassVariants<TChild, TChildSlot> Extend<TChild, TChildSlot>(
        Action<VariantsBuilder<TChild, TChildSlot>> define)
        where TChild : class, TProps
        where TChildSlot : struct, Enum => new(Table.Recipe, define, Table.Merger);
}

/// <summary>A typed definition for a single element.</summary>
/// <typeparam name="TProps">The type whose enum and bool properties are the axes.</typeparam>
public sealed class ClassVariants<TProps> : ClassVariants<TProps, RootSlot>
    where TProps : class
{
    /// <inheritdoc cref="ClassVariants{TProps, TSlot}(Action{VariantsBuilder{TProps, TSlot}}, ClassMerger)"/>
    public ClassVariants(Action<VariantsBuilder<TProps, RootSlot>> define, ClassMerger? merger = null)
        : base(define, merger)
    {
    }

    private ClassVariants(Recipe parent, Action<VariantsBuilder<TProps, RootSlot>> define, ClassMerger merger)
        : base(parent, define, merger)
    {
    }

    /// <inheritdoc cref="ClassVariants{TProps, TSlot}.Extend{TChild}"/>
    public new ClassVariants<TChild> Extend<TChild>(Action<VariantsBuilder<TChild, RootSlot>> define)
        where TChild : class, TProps => new(Table.Recipe, define, Table.Merger);
}
