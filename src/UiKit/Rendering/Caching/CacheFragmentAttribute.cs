namespace UiKit;

/// <summary>
/// Keeps a component's HTML in the cache behind MVC's <c>&lt;cache&gt;</c> tag.
/// On a hit, its hooks and template do not run.
/// A render that depends on something the key cannot cover is not kept, and in Development the log says why.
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

    /// <summary>
    /// Lets all pages share entries, as for a footer. The component then sees no <c>ViewData</c> or <c>ModelState</c>,
    /// and its links must name their own controller, page and area.
    /// </summary>
    public bool SharedByPages { get; set; }

    /// <summary>
    /// Names the properties that stand for the objects and lists that the component holds, such as an order's id and
    /// version. Those objects are then left out of the key. Text, numbers, enums, dates and slots stay in it.
    /// </summary>
    public string[]? VaryBy { get; set; }
}
