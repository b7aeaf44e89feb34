namespace UiKit.Analyzers;

/// <summary>
/// Pairs a view's start tags with those in its code, by name and order.
/// Where the two differ in number, nothing is said of that name.
/// </summary>
internal sealed class ViewTags
{
    public ViewTags(List<StartTag> written, List<BoundTag> bound)
    {
        Bound = bound;
        var boundByName = bound.ToLookup(tag => tag.Name);
        foreach (var sameName in written.GroupBy(tag => NameAmong(boundByName, tag.Name)))
        {
            var (sources, tags) = (sameName.ToList(), boundByName[sameName.Key].ToList());
            if (tags.Count == 0) Unbound.AddRange(sources);
            if (tags.Count == sources.Count) Pair(sources, tags);
        }
    }

    public List<BoundTag> Bound { get; }

    public List<StartTag> Unbound { get; } = [];

    /// <summary>Takes off a <c>@tagHelperPrefix</c> such as <c>th:</c>.</summary>
    private static string NameAmong(ILookup<string, BoundTag> bound, string name)
    {
        var bare = name[(name.IndexOf(':') + 1)..];
        return !bound.Contains(name) && bound.Contains(bare) ? bare : name;
    }

    private static void Pair(List<StartTag> sources, List<BoundTag> tags)
    {
        foreach (var tag in tags.Where(tag => tag.FunctionLine is not null))
        {
            var place = sources.FindIndex(source => source.Line >= tag.FunctionLine);
            if (place < 0) return;
            tag.Source = sources[place];
            sources.RemoveAt(place);
        }

        var inBody = tags.FindAll(tag => tag.FunctionLine is null);
        for (var i = 0; i < inBody.Count; i++) inBody[i].Source = sources[i];
    }
}
