namespace UiKit;

/// <summary>
/// Keeps a component's HTML in the cache behind MVC's <c>&lt;cache&gt;</c> tag, under its cache key. On a hit, its hooks and template do not run.
/// Do not use it on a component that writes an antiforgery token or a nonce.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class CacheFragmentAttribute : Attribute
{
    /// <summary>How long an entry lasts; five minutes unless given.</summary>
    public int Seconds { get; set; } = 300;

    /// <summary>Uses the app's <c>IDistributedCache</c> instead.</summary>
    public bool Distributed { get; set; }

    /// <summary>Lets all users share entries. Otherwise users with different claims never do.</summary>
    public bool SharedByUsers { get; set; }
}
