using System.Runtime.CompilerServices;

namespace UiKit.Rendering;

/// <summary>
/// What a render is inside of: the request itself, a component, or a cache tag.
/// It follows the flow of the code, so that components awaited together are beside each other, not within.
/// </summary>
internal sealed class Nesting
{
    private static readonly AsyncLocal<Nesting?> Ambient = new();

    private readonly Nesting? _outer;
    private readonly int _depth;
    private bool _isClosed;

    private Nesting(RenderScope scope, Nesting? outer, IdSequence ids, int depth)
    {
        Scope = scope;
        Ids = ids;
        _outer = outer;
        _depth = depth;
    }

    public RenderScope Scope { get; }

    public IdSequence Ids { get; }

    /// <summary>The component that this is the inside of, if it is one.</summary>
    public UiComponent? Component { get; set; }

    /// <summary>
    /// Set once Razor runs here. It may block on what is inside it, which therefore cannot share its turn.
    /// </summary>
    public bool RunsRazor { get; set; }

    /// <summary>
    /// Locked while a component writes. Components awaited together load together, but write one at a time,
    /// because MVC's helpers are not thread-safe: one URL helper, with one buffer, serves the whole request.
    /// </summary>
    public Nesting Turn => RunsRazor || _outer is null ? this : _outer.Turn;

    /// <summary>Held while one of a view's Razor delegates runs, since each redirects that view's one writer.</summary>
    public SemaphoreSlim DelegateTurn =>
        LazyInitializer.EnsureInitialized(ref field, static () => new SemaphoreSlim(1));

    /// <summary>
    /// The outermost of a request. One that a component starts, through <see cref="UiRenderer"/>, is as deep as that.
    /// </summary>
    public static Nesting TopOf(RenderScope scope)
    {
        var depth = Ambient.Value is { _isClosed: false } caller ? caller._depth : 0;
        return new(scope, null, new IdSequence(() => PageIds.PrefixFor(scope.Http)), depth);
    }

    public static Nesting Current(RenderScope scope)
    {
        var nesting = Ambient.Value;
        while (nesting is { _isClosed: true }) nesting = nesting._outer;
        return nesting?.Scope == scope ? nesting : scope.Top;
    }

    public void EnsureRoomFor(ComponentType type)
    {
        if (_depth < Limits.NestingDepth && RuntimeHelpers.TryEnsureSufficientExecutionStack()) return;
        throw new UiKitException(
            $"Components are nested more than {Limits.NestingDepth} deep, at {type.Name}. "
            + "If it renders itself, give it a condition on which it stops.");
    }

    /// <summary>Puts the rest of the calling flow inside a component, until <see cref="Close"/>.</summary>
    public Nesting OpenComponent(IdSequence ids) => Ambient.Value = new(Scope, this, ids, _depth + 1);

    /// <summary>The same for something that is not a component, and so adds no depth.</summary>
    public Nesting OpenSection(IdSequence ids) => Ambient.Value = new(Scope, this, ids, _depth);

    /// <summary>The search ends at a cached component, whose HTML is also shown under other parents.</summary>
    public TParent? Nearest<TParent>()
        where TParent : UiComponent
    {
        if (Component is TParent found) return found;
        return Component?.CurrentRender?.Type.Caching is null ? _outer?.Nearest<TParent>() : null;
    }

    public void Close() => _isClosed = true;
}
