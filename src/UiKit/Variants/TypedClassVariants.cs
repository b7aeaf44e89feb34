using UiKit.Variants;

namespace UiKit;

/// <summary>
/// Maps a type's properties to Tailwind classes for each slot, checked by the compiler.
/// It is immutable and thread-safe.
/// </summary>
/// <remarks>
/// A component finds its definition in a static member named <c>Variants</c>, and resolves it with the app's merger.
/// </remarks>
/// <typeparam name="TProps">The type whose enum and bool properties are the variants.</typeparam>
/// <typeparam name="TSlot">The enum of style slots. The root is <c>Base</c>.</typeparam>
public class ClassVariants<TProps, TSlot> : IDefinition
    where TProps : class
    where TSlot : struct, Enum
{
    private readonly int[] _slotIndexes;

    /// <summary>Creates a definition.</summary>
    /// <param name="define">Declares the classes.</param>
    /// <param name="merger">
    /// Resolves conflicts in <c>Render</c>. The default is <see cref="ClassMerger.Default"/>.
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

    /// <summary>Returns the merged classes of one slot.</summary>
    /// <param name="props">The object that holds the value of each variant.</param>
    /// <param name="slot">The slot. The default is the root.</param>
    /// <param name="class">The caller's classes, which win.</param>
    public string Render(TProps props, TSlot? slot = null, string? @class = null)
    {
        ArgumentNullException.ThrowIfNull(props);
        var index = slot is { } named ? _slotIndexes[EnumSlots<TSlot>.IndexOf(named)] : 0;
        return Table.Merger.Override(Table.For(props)[index], @class);
    }

    /// <summary>
    /// Creates a definition that adds rules to this one. The new rules win, and this definition is unchanged.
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
/// <typeparam name="TProps">The type whose enum and bool properties are the variants.</typeparam>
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
