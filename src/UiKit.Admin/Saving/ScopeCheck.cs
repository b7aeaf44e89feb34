namespace UiKit.Admin;

/// <summary>The two checks that keep a save inside the user's scope.</summary>
internal static class ScopeCheck
{
    /// <summary>A reference that has been set must lead to a record that the user may view.</summary>
    public static async Task RequireVisibleTargetsAsync(Change change)
    {
        var request = change.Request;
        var references =
            from set in change.Values
            from field in set.Fields.OfType<ReferenceField>()
            let text = (string?)field.ShownIn(request, set.Record)
            where text is not null && (set.Prefix is null || !change.HasError(set.NameOf(field)))
            group (Name: set.NameOf(field), Text: text) by field;
        foreach (var same in references.ToList())
        {
            var found = await new Lookup(request, same.Key).FindAsync(same.Select(each => each.Text));
            foreach (var (name, _) in same.Where(each => !found.ContainsKey(each.Text)))
            {
                change.Reject(name, NotAChoice(same.Key, request));
            }
        }
    }

    /// <summary>The same for a record that does not exist, so that the message reveals nothing.</summary>
    public static string NotAChoice(Field field, AdminRequest request) =>
        request.Words.Localize("Choose {0} from the list.", field.LabelFor(request.Words));

    /// <summary>What was written must still be visible to the user.</summary>
    public static async Task RequireInScopeAsync(Change change, List<Touched> touched)
    {
        var request = change.Request;
        bool IsUsers(Touched each) => change.ActedOn is { } resource
            ? each.Resource.IsRelatedTo(resource) && !each.IsOnlyParent
            : !each.IsOnlyParent || change.Values.Exists(set => set.Record == each.Entry.Entity);

        var saved = touched.Where(each =>
            each.IsKept && each.Entry.State != EntityState.Detached && request.Access.IsRestricted(each.Resource)
                && IsUsers(each));
        foreach (var some in saved.GroupBy(each => each.Resource).SelectMany(same => same.Chunk(Queries.MostKeysAtOnce)))
        {
            var (resource, key) = (some[0].Resource, some[0].Entry.Metadata.FindPrimaryKey()!.Properties);
            object?[][] keys =
            [
                .. some.Select(each => key.Select(property => each.Entry.Property(property).CurrentValue).ToArray()),
            ];
            var rows = request.Access.Rows(resource).Where(row => Trees.IsAmong([.. key.Select(row.Read)], keys));

            // The app's own action may archive a record, which a query filter then hides.
            if (change.ActedOn is not null) rows = rows.WithoutQueryFilters();
            if (await rows.CountAsync(request.Aborted) < keys.Length) Refuse(change);
        }
    }

    /// <summary>An action may write with <c>ExecuteUpdate</c>, which only this count notices.</summary>
    public static async Task<int> CountOutsideAsync(Resource resource, AdminRequest request)
    {
        var all = resource.SetIn(request.Db);
        var outside = all.Where(row => request.Access.Test(resource, row) is { } test ? Expression.Not(test) : null);
        return outside == all ? 0 : await outside.WithoutQueryFilters().CountAsync(request.Aborted);
    }

    public static void Refuse(Change change) =>
        change.Reject("", change.Request.Words.Localize("This would move a record out of those that you may see."));
}
