namespace UiKit;

/// <summary>
/// Caches a component's HTML, in the same cache as MVC's <c>&lt;cache&gt;</c> tag helper.
/// On a cache hit, its hooks and template do not run.
/// </summary>
/// <remarks>
/// A render that depends on something outside the cache key is not cached. In Development, the log says why.
/// </remarks>
[AttributeUsage(AttributeTargets.Class)]
public sealed class CacheFragmentAttribute : Attribute
{
    /// <summary>The lifetime of a cache entry, in seconds. The default is five minutes.</summary>
    public int Seconds { get; set; } = 300;

    /// <summary>Uses the app's <c>IDistributedCache</c> instead of the memory cache.</summary>
    public bool Distributed { get; set; }

    /// <summary>
    /// Shares cache entries among all users. By default, users with different claims have separate entries.
    /// </summary>
    public bool SharedByUsers { get; set; }

    /// <summary>Shares cache entries among all pages, as for a footer.</summary>
    /// <remarks>
    /// The component then sees no <c>ViewData</c> or <c>ModelState</c>, and its links must name their MVC controller,
    /// page and area.
    /// </remarks>
    public bool SharedByPages { get; set; }

    /// <summary>
    /// The properties that identify the component's objects and lists in the cache key, such as an order's id and
    /// version.
    /// </summary>
    /// <remarks>
    /// The objects themselves are then left out of the key. Strings, numbers, enums, dates and slots remain in it.
    /// </remarks>
    public string[]? VaryBy { get; set; }
}
