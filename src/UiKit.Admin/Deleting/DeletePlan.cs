namespace UiKit.Admin;

/// <summary>
/// What deleting some records would do to others. It counts them, and never loads more than their keys.
/// </summary>
internal sealed class DeletePlan(AdminRequest request)
{
    /// <summary>The most records that one request deletes, apart from those that the database cascades to.</summary>
    public const int MostRecords = 1000;

    private const int MostLoaded = 10_000;
    private const int MostSteps = 200;
    private const int MostNestedQueries = 6;

    private readonly List<Batch> _doomed = [];
    private readonly List<(Resource Resource, IForeignKey Key, Func<Expression, Expression> Test)> _cleared = [];
    private bool _cascadesInMemory;

    public List<Dependents> Deleted { get; } = [];

    /// <summary>Those whose reference is set to null, or that are detached.</summary>
    public List<Dependents> Unlinked { get; } = [];

    public List<Dependents> Blocking { get; } = [];

    /// <summary>Set if it affects a record that the user may not see or change. Nothing may then be named.</summary>
    public bool AffectsHidden { get; private set; }

    public bool IsRefused => AffectsHidden || Blocking.Count > 0;

    /// <summary>Stands for what the user has confirmed. It is empty if no other record is affected.</summary>
    public string Digest => Deleted.Count + Unlinked.Count == 0
        ? ""
        : PlainText.DigestOf(Deleted.Concat(Unlinked).Select(each => $"{each.Resource.Name} {each.Count}"));

    private Access Access => request.Access;

    /// <param name="request">The user.</param>
    /// <param name="resource">The type of the records.</param>
    /// <param name="keys">The primary keys of records that the user may delete.</param>
    public static async Task<DeletePlan> ForAsync(AdminRequest request, Resource resource, List<object?[]> keys)
    {
        var plan = new DeletePlan(request);
        plan._doomed.Add(Batch.Of(resource, keys));
        await plan.FindAsync();
        return plan;
    }

    /// <summary>The database deletes the dependents, unless the model leaves that to EF Core.</summary>
    public async Task RemoveAsync(Change change)
    {
        if (change.Journal is { } journal) await NoteCascadesAsync(journal);
        foreach (var batch in _doomed[1..]) await request.Files.NoteDeletedAsync(batch.Resource, batch.Test);
        foreach (var batch in _cascadesInMemory ? _doomed : _doomed[..1])
        {
            var rows = batch.Resource.SetIn(request.Db).WithoutAutoIncludes().Where(batch.Test);
            request.Db.RemoveRange(await rows.RecordsAsync(request.Aborted));
        }

        var (resource, test) = (_doomed[0].Resource, _doomed[0].Test);
        change.WasCommittedAsync = async () =>
            await resource.SetIn(request.Db).Where(test).CountAsync(request.Aborted) == 0;
    }

    private static IEnumerable<IForeignKey> KeysTo(Resource resource) =>
        from key in resource.Type.GetReferencingForeignKeys()
            .Concat(resource.Descendants.SelectMany(each => each.Type.GetDeclaredReferencingForeignKeys()))
        let dependent = key.DeclaringEntityType
        where !key.IsOwnership && !key.IsBaseLinking()
        where dependent.GetTableName() is not null || dependent.IsOwned() || dependent.ClrType.IsAbstract
        select key;

    /// <summary>A foreign key of an owned type is tested through its owner.</summary>
    private static (IEntityType Type, Func<Expression, Expression> Test) Lift(
        IEntityType type, Func<Expression, Expression> test)
    {
        if (type.FindOwnership() is not { PrincipalToDependent: { } navigation } ownership) return (type, test);
        return Lift(ownership.PrincipalEntityType, owner => navigation.IsCollection
            ? Expression.Call(
                typeof(Enumerable),
                nameof(Enumerable.Any),
                [type.ClrType],
                owner.Read(navigation),
                Trees.Lambda(type.ClrType, test))
            : test(owner.Read(navigation)));
    }

    private async Task NoteCascadesAsync(Journal journal)
    {
        foreach (var (resource, key, test) in _cleared) await journal.NoteCascadeAsync(resource, All(resource, test), key);
        foreach (var (resource, test, _, _) in _cascadesInMemory ? [] : _doomed[1..])
        {
            await journal.NoteCascadeAsync(resource, All(resource, test), cleared: null);
        }
    }

    private async Task FindAsync()
    {
        List<(IForeignKey Key, Resource Resource, Func<Expression, Expression> Refers)> others = [];
        for (var step = 0; step < _doomed.Count && !AffectsHidden; step++)
        {
            var batch = _doomed[step];
            AffectsHidden |= step == MostSteps || batch.Depth > MostNestedQueries;
            foreach (var key in KeysTo(batch.Resource))
            {
                var (type, refers) = Lift(key.DeclaringEntityType, row => batch.IsReferredToBy(key, row, request));
                var cascades = key.DeleteBehavior is DeleteBehavior.Cascade or DeleteBehavior.ClientCascade
                    && !key.DeclaringEntityType.IsOwned();
                if (cascades) await CascadeAsync(key, request.Catalog.Of(type), refers, batch.Depth + 1);
                else others.Add((key, request.Catalog.Of(type), refers));
            }
        }

        // Only now is it known which of these go anyway.
        foreach (var (key, resource, refers) in others)
        {
            var (list, operation) = key.DeleteBehavior == DeleteBehavior.SetNull
                ? (Unlinked, AdminOperation.Edit)
                : (Blocking, AdminOperation.View);
            var test = NotYetDoomed(resource, refers);
            var count = await CountAsync(list, key, resource, test, operation);
            if (count > 0 && list == Unlinked) _cleared.Add((resource, key, test));
        }

        AffectsHidden |= _cascadesInMemory && Deleted.Concat(Unlinked).Sum(each => (long)each.Count) > MostLoaded;
    }

    private async Task CascadeAsync(IForeignKey key, Resource resource, Func<Expression, Expression> refers, int depth)
    {
        var test = NotYetDoomed(resource, refers);
        var list = Relation.IsPlainJoin(resource.Type) ? Unlinked : Deleted;
        var count = await CountAsync(list, key, resource, test, AdminOperation.Delete);
        if (count == 0) return;

        _cascadesInMemory |= key.DeleteBehavior == DeleteBehavior.ClientCascade;
        var isFew = count <= (resource.Key?.Properties.Count == 1 ? MostRecords : 100);
        _doomed.Add(isFew && resource.Key is not null && KeysTo(resource).Any()
            ? Batch.Of(resource, await All(resource, test).ValuesAsync(resource.Key.PartsOf, request.Aborted))
            : new(resource, test, null, depth));
    }

    private IQueryable All(Resource resource, Func<Expression, Expression> test) =>
        resource.SetIn(request.Db).WithoutQueryFilters().Where(test);

    private Func<Expression, Expression> NotYetDoomed(Resource resource, Func<Expression, Expression> test)
    {
        var earlier = _doomed.FindAll(batch => batch.Resource.IsRelatedTo(resource));
        return row => Trees.All([test(row), .. earlier.Select(batch => Expression.Not(batch.Test(row)))])!;
    }

    private async Task<int> CountAsync(
        List<Dependents> list,
        IForeignKey key,
        Resource resource,
        Func<Expression, Expression> test,
        AdminOperation operation)
    {
        var count = AffectsHidden ? 0 : await All(resource, test).CountAsync(request.Aborted);
        if (count == 0) return 0;

        // Rows that only pair two records are not records to the user, so the rules for all resources spare them.
        var isPart = resource.Own.IsPartOfParents || (Relation.IsPlainJoin(resource.Type) && !resource.IsLeftOut);
        var rows = Access.Rows(resource, isPart ? AdminOperation.View : operation);
        var mayBeHidden = Access.IsRestricted(resource) || rows.Expression is MethodCallExpression;
        AffectsHidden |= !Access.AllowsItself(resource, operation) || resource.IsLeftOut
            || (mayBeHidden && await rows.Where(test).CountAsync(request.Aborted) < count);
        if (!AffectsHidden && await Dependents.OfAsync(resource, key, rows.Where(test), count, request) is { } found)
        {
            found.AddTo(list);
        }

        return count;
    }

    /// <summary>Some records that would be deleted.</summary>
    /// <param name="Resource">Their type.</param>
    /// <param name="Test">Whether a row is one of them.</param>
    /// <param name="Keys">Their primary keys, if there are few enough.</param>
    /// <param name="Depth">How many subqueries the test has inside each other.</param>
    private sealed record Batch(Resource Resource, Func<Expression, Expression> Test, List<object?[]>? Keys, int Depth)
    {
        public static Batch Of(Resource resource, List<object?[]> keys) =>
            new(resource, row => resource.Key!.IsAmong(row, keys), keys, 0);

        public Expression IsReferredToBy(IForeignKey key, Expression row, AdminRequest request)
        {
            Expression[] parts = [.. key.Properties.Select(row.Read)];
            if (Keys is not null && key.PrincipalKey.IsPrimaryKey()) return Trees.IsAmong(parts, Keys);
            return request.Catalog.Of(key.PrincipalEntityType).SetIn(request.Db).Where(Test)
                .Where(parent => Trees.Refers(row, key, parent))
                .Any();
        }
    }
}
