namespace UiKit.Admin;

/// <summary>The records of one type that a delete affects: their number, and the first few.</summary>
internal sealed record Dependents(Resource Resource, int Count, List<Choice> Examples)
{
    private const int MostExamples = 5;

    /// <summary>Rows that only pair two records are shown as the records at their other end.</summary>
    /// <param name="resource">The type of the rows.</param>
    /// <param name="key">Their foreign key to what is deleted.</param>
    /// <param name="rows">The rows, all of which the user may view.</param>
    /// <param name="count">Their number.</param>
    /// <param name="request">The user.</param>
    /// <returns>Null if they are a part of what is deleted, such as a user's logins.</returns>
    public static async Task<Dependents?> OfAsync(
        Resource resource, IForeignKey key, IQueryable rows, int count, AdminRequest request)
    {
        if (Relation.IsPlainJoin(resource.Type)
            && resource.Type.GetForeignKeys().FirstOrDefault(each => each != key) is { } other)
        {
            var pairs = rows;
            resource = request.Catalog.Of(other.PrincipalEntityType);
            rows = request.Access.Rows(resource)
                .Where(target => pairs.Where(pair => Trees.Refers(pair, other, target)).Any());
            count = await rows.CountAsync(request.Aborted);
        }

        if (resource.Own.IsPartOfParents) return null;
        if (resource.Key is not { } own) return new(resource, count, []);

        var first = rows.OrderBy(own.PartsOf).Take(MostExamples);
        return new(resource, count, await new Lookup(request, resource, own).ReadAsync(first));
    }

    public void AddTo(List<Dependents> list)
    {
        var place = list.FindIndex(each => each.Resource == Resource);
        if (place < 0)
        {
            list.Add(this);
            return;
        }

        var earlier = list[place];
        list[place] = new(Resource, earlier.Count + Count, [.. earlier.Examples.Union(Examples).Take(MostExamples)]);
    }
}
