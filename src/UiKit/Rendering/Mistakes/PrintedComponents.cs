using System.Collections.Concurrent;

namespace UiKit.Rendering;

/// <summary>Notes which components are turned into text while a view runs, as <c>@(new Badge())</c> does.</summary>
internal static class PrintedComponents
{
    private static readonly AsyncLocal<ConcurrentDictionary<Type, bool>?> Watched = new();

    /// <summary>Watches the rest of the calling flow. The result grows as it runs.</summary>
    public static IEnumerable<Type> Watch() => (Watched.Value = []).Select(entry => entry.Key);

    public static void Note(Type component) => Watched.Value?.TryAdd(component, true);
}
