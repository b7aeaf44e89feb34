using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Http;

namespace UiKit.Rendering;

/// <summary>What the components of one request share. Nothing here outlives the request.</summary>
internal sealed class RenderScope
{
    private Rendition? _idle;
    private Rendition? _idleToo;
    private int _depth;
    private StrongBox<string?>? _alternate;

    private RenderScope(UiKitHost host, HttpContext http)
    {
        Host = host;
        Http = http;
    }

    public UiKitHost Host { get; }

    public HttpContext Http { get; }

    public IdSequence Ids => CacheTagIds ?? FragmentIds.Value ?? (field ??= IdSequence.For(Http));

    /// <summary>The ids inside one of MVC's cache tags.</summary>
    public IdSequence? CacheTagIds { get; set; }

    /// <summary>The ids inside a cached component. They follow its flow, since a sibling may be awaited beside it.</summary>
    public AsyncLocal<IdSequence?> FragmentIds { get; } = new();

    public PagePool Pages => field ??= new PagePool();

    /// <summary>The name of the alternate templates that this request prefers, such as "Phone".</summary>
    public string? Alternate => (_alternate ??= new(Host.Options.AlternateTemplate?.Invoke(Http))).Value;

    public static RenderScope Of(HttpContext http)
    {
        if (http.Features[typeof(RenderScope)] is RenderScope existing) return existing;
        var scope = new RenderScope(UiKitHostSource.In(http.RequestServices).Current, http);
        http.Features[typeof(RenderScope)] = scope;
        return scope;
    }

    public static UiKitException TooDeep(string component) =>
        new($"Components are nested more than {Limits.NestingDepth} deep, at {component}. If it renders itself, give it a condition on which it stops.");

    public Rendition Enter(UiComponent component, ComponentType type)
    {
        if (Interlocked.Increment(ref _depth) > Limits.NestingDepth || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            Interlocked.Decrement(ref _depth);
            throw TooDeep(type.Name);
        }

        // A view may await several components at once, so these are handed out atomically.
        var rendition = Interlocked.Exchange(ref _idle, null) ?? Interlocked.Exchange(ref _idleToo, null) ?? new Rendition(this);
        rendition.Begin(component, type);
        return rendition;
    }

    public void Leave(Rendition rendition)
    {
        rendition.End();
        if (_idle is null) _idle = rendition;
        else _idleToo = rendition;
        Interlocked.Decrement(ref _depth);
    }

    /// <summary>A component that waits for its data is beside the others that start meanwhile, not around them.</summary>
    public async Task WaitAsync(Task loading)
    {
        Interlocked.Decrement(ref _depth);
        try
        {
            await loading;
        }
        finally
        {
            Interlocked.Increment(ref _depth);
        }
    }
}
