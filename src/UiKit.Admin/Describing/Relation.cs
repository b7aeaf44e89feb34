namespace UiKit.Admin;

/// <summary>A list on a details page: the records that refer to this one, or that are attached to it.</summary>
/// <param name="Dependent">The type that has the foreign key. For a many-to-many relation it is the join type.</param>
/// <param name="ToOwner">Its foreign key to the record of the page.</param>
/// <param name="ToTarget">A join type's foreign key to the attached record; otherwise null.</param>
/// <param name="Navigation">The name of the collection, if the class has one.</param>
internal sealed record Relation(Resource Dependent, IForeignKey ToOwner, IForeignKey? ToTarget, string? Navigation)
{
    /// <summary>The resource whose records are listed.</summary>
    public Resource Target => ToTarget is null ? Dependent : Dependent.Catalog.Of(ToTarget.PrincipalEntityType);

    /// <summary>The prefix of its grid's parameters.</summary>
    public string Name { get; private init; } = "";

    public string Label { get; private init; } = "";

    /// <summary>Says which reference it follows, where its label alone does not.</summary>
    public ReferenceField? Qualifier { get; private init; }

    public ListSettings? List { get; private init; }

    public ReferenceField? Reference =>
        Dependent.Fields.OfType<ReferenceField>().FirstOrDefault(each => each.Key == ToOwner);

    /// <summary>Whether it is many-to-many, with a join type whose form the user must fill in.</summary>
    public bool HasPayload => ToTarget is null && OtherSideOf(ToOwner) is not null;

    public static Relation[] AllOf(Resource owner)
    {
        var found = (
            from key in owner.Type.GetReferencingForeignKeys()
            where !key.DeclaringEntityType.IsOwned() && !key.IsBaseLinking()
            let dependent = owner.Catalog.Of(key.DeclaringEntityType)
            let skip = owner.Type.GetSkipNavigations()
                .FirstOrDefault(each => each.ForeignKey == key && each.IsInClass())
            let toTarget = IsPlainJoin(dependent.Type) ? OtherSideOf(key) : null
            where !dependent.IsLeftOut && (toTarget is null || RecordKey.Of(toTarget.PrincipalKey) is not null)
            select new Relation(dependent, key, toTarget, skip?.Name ?? key.PrincipalToDependent?.Name)).ToList();

        var chosen = owner.Inherited(each => each.Related)?.ConvertAll(related => Find(related, found, owner))
            ?? found.FindAll(each =>
                each.Target.HasPages || owner.Form.Tables.Any(table => table.Navigation.ForeignKey == each.ToOwner));
        HashSet<string> names = [];
        return [.. chosen.Select(relation => relation.Named(found, names))];
    }

    /// <summary>Whether its rows only pair two records, so that the admin can make one without a form.</summary>
    public static bool IsPlainJoin(IEntityType type) =>
        type.GetForeignKeys().Any(key => OtherSideOf(key) is not null)
        && !type.GetReferencingForeignKeys().Any()
        && type.GetProperties().All(property =>
            property.IsForeignKey() || property.ValueGenerated != ValueGenerated.Never || property.IsNullable);

    private static IForeignKey? OtherSideOf(IForeignKey key)
    {
        if (key.GetReferencingSkipNavigations().FirstOrDefault() is { } skip) return skip.Inverse.ForeignKey;

        var type = key.DeclaringEntityType;
        if (type.GetForeignKeys().ToList() is not [{ IsRequired: true } first, { IsRequired: true } second])
        {
            return null;
        }

        var pair = first.Properties.Union(second.Properties).ToHashSet();
        var unique = type.GetKeys().Select(each => each.Properties)
            .Concat(type.GetIndexes().Where(index => index.IsUnique).Select(index => index.Properties));
        return unique.Any(pair.SetEquals) && !first.IsUnique && !second.IsUnique
            ? (key == first ? second : first)
            : null;
    }

    private static Relation Find(RelatedSettings related, List<Relation> all, Resource owner)
    {
        var skip = owner.Type.FindSkipNavigation(related.Name);
        var key = skip?.ForeignKey ?? owner.Type.FindNavigation(related.Name)?.ForeignKey;
        var found = all.Find(each => each.ToOwner == key) ?? throw new InvalidOperationException(
            $"{owner.Type.ShortName()}.{related.Name} is not a collection of entities that the admin has.");

        // The app has named the collection of the join type itself, or one whose join type has a form.
        if (skip is null) return found with { ToTarget = null, Navigation = related.Name, List = related.List };
        return found with { List = found.ToTarget is null ? null : related.List };
    }

    private Relation Named(List<Relation> all, HashSet<string> taken)
    {
        var isReadable = Navigation?.StartsWith("Inverse", StringComparison.Ordinal) == false
            && !Navigation.Contains("Navigation", StringComparison.Ordinal)
            && (ToTarget is null || Navigation != ToOwner.PrincipalToDependent?.Name);
        var label = isReadable && Target.Own.Plural is null ? Names.InWords(Navigation!) : Target.Plural;
        var isUnclear = Target.Type == ToOwner.PrincipalEntityType || all.Count(other => other.Target == Target) > 1;
        if (isReadable && isUnclear) label = Names.InWords(Navigation!);

        var name = Names.InUrl(label);
        for (var number = 2; !taken.Add(name); number++) name = $"{Names.InUrl(label)}-{number}";
        return this with { Name = name, Label = label, Qualifier = isUnclear && !isReadable ? Reference : null };
    }
}
