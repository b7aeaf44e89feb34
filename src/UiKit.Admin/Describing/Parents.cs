namespace UiKit.Admin;

/// <summary>The resources whose rules decide who sees a resource's records.</summary>
internal sealed class Parents(Resource resource)
{
    /// <summary>The required foreign keys that this very type declares, unless it has opted out of them.</summary>
    public IForeignKey[] Declared { get; } =
    [
        .. from key in resource.Type.GetDeclaredForeignKeys()
           where key is { IsRequired: true, IsOwnership: false, PrincipalEntityType: var parent }
               && !parent.IsOwned() && !resource.Type.IsOwned() && !key.IsBaseLinking()
           where !IsIgnored(key, resource)
           select key,
    ];

    /// <summary>Itself, its base types and its required parents, at any distance.</summary>
    public HashSet<Resource> Governing => field ??= Reach(each => each.Lineage);

    /// <summary>With the derived types of each of those, which may hide some of their records.</summary>
    public HashSet<Resource> Influencing => field ??= Reach(each => [.. each.Lineage, .. each.Descendants]);

    /// <summary>Whether a user who may view a record may always view the one that this key refers to.</summary>
    public static bool Implies(IForeignKey key, Catalog catalog)
    {
        var (dependent, parent) = (catalog.Of(key.DeclaringEntityType), catalog.Of(key.PrincipalEntityType));
        return dependent.Parents.Declared.Contains(key) && !parent.Parents.Influencing.Any(dependent.IsRelatedTo);
    }

    private static bool IsIgnored(IForeignKey key, Resource resource)
    {
        var (own, names) = (resource.Own, key.Properties.Select(each => each.Name));
        return own.IgnoresAllParents || own.IgnoredParents.Overlaps(names.Append(key.DependentToPrincipal?.Name ?? ""));
    }

    private HashSet<Resource> Reach(Func<Resource, Resource[]> familyOf)
    {
        HashSet<Resource> found = [];
        Queue<Resource> waiting = new([resource]);
        while (waiting.TryDequeue(out var next))
        {
            foreach (var key in familyOf(next).Where(found.Add).SelectMany(each => each.Parents.Declared))
            {
                waiting.Enqueue(resource.Catalog.Of(key.PrincipalEntityType));
            }
        }

        return found;
    }
}
