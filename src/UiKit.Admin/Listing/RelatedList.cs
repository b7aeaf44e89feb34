using System.Security.Claims;
using UiKit.Data;

namespace UiKit.Admin;

/// <summary>A <see cref="Admin.Relation"/> of one record, for one user. It also attaches and detaches.</summary>
internal sealed class RelatedList(Relation relation, Resource owner, object record, AdminRequest request)
{
    /// <summary>The most records that one request attaches or detaches.</summary>
    public const int MostAtOnce = 500;

    /// <summary>The values that the relation's foreign key has for this record.</summary>
    private readonly object?[] _ownerKey =
        [.. relation.ToOwner.PrincipalKey.Properties.Select(property => Members.Get(request.Db, record, property))];

    public Relation Relation => relation;

    public string Label => request.Words.Label(relation.Label)
        + (relation.Qualifier is { } reference ? $" ({reference.LabelFor(request.Words)})" : "");

    /// <summary>The listed records, within the user's scope.</summary>
    public IQueryable Rows => relation.ToTarget is not { } toTarget
        ? Dependents
        : Access.Rows(relation.Target).Where(target => Dependents
            .Where(pair => Trees.Refers(pair, toTarget, target))
            .Any());

    /// <summary>The URL of a form for a new dependent that refers to this record; null if the user has none.</summary>
    public string? CreateUrl =>
        relation is { ToTarget: null, Dependent: var dependent, Reference: { } reference } && Access.Opens(dependent)
        && Access.Allows(dependent, AdminOperation.Create) && dependent.Form.Has(reference)
        && Access.MaySet(reference, isNew: true)
            ? request.Urls.Of(dependent, AdminUrls.Create)
                + QueryString.Create(reference.Name, reference.TargetKey.TextOf(_ownerKey) ?? "")
            : null;

    /// <summary>The key whose text stands for a record that can be attached.</summary>
    public RecordKey TargetKey => field ??= RecordKey.Of(relation.ToTarget!.PrincipalKey)!;

    private Access Access => request.Access;

    private IQueryable Dependents =>
        Access.Rows(relation.Dependent)
            .Where(row => Trees.IsAmong([.. relation.ToOwner.Properties.Select(row.Read)], [_ownerKey]));

    public static bool IsVisible(Relation relation, Access access) =>
        access.Allows(relation.Target, AdminOperation.View) && access.Allows(relation.Dependent, AdminOperation.View)
        && (relation.ToTarget is not null || relation.Reference is not { } reference || access.MayRead(reference));

    /// <summary>Attaching creates a pair, and detaching deletes one. Both edit this record.</summary>
    public bool Allows(AdminOperation onPairs) => relation.ToTarget is not null
        && !relation.Dependent.IsReadOnly && Access.Allows(owner, AdminOperation.Edit)
        && Access.AllowsItself(relation.Dependent, onPairs);

    /// <summary>A record that is attached already is left as it is.</summary>
    public Task<Change> AttachAsync(string[] texts, string input) => SaveAsync(async change =>
    {
        var found = await new Lookup(request, relation.Target, TargetKey).FindAsync(texts);
        if (texts.Any(text => !found.ContainsKey(text)))
        {
            change.Reject(input, request.Words.Localize("Choose {0} from the list.", Label));
            return;
        }

        object?[][] keys =
        [
            .. found.Values.Select(choice => choice.Value).Distinct().Select(text => TargetKey.Read(text)!),
        ];
        var attached = await PairsWith(keys)
            .ValuesAsync(pair => relation.ToTarget!.Properties.Select(pair.Read), request.Aborted);
        foreach (var key in keys.ExceptBy(attached.Select(TargetKey.TextOf), TargetKey.TextOf)) Add(key);
    });

    public Task<Change> DetachAsync(IQueryable selected) => SaveAsync(async change =>
    {
        var keys = await selected.OrderBy(TargetKey.PartsOf)
            .Take(MostAtOnce + 1)
            .ValuesAsync(TargetKey.PartsOf, request.Aborted);
        if (keys.Count > MostAtOnce)
        {
            change.Reject("", request.Words.Localize("Choose at most {0}.", MostAtOnce));
            return;
        }

        var pairs = await PairsWith(keys).RecordsAsync(request.Aborted);
        foreach (var pair in pairs) request.Db.Entry(pair).State = EntityState.Deleted;
    });

    private IQueryable PairsWith(IReadOnlyList<object?[]> keys) =>
        Dependents.Where(pair => Trees.IsAmong([.. relation.ToTarget!.Properties.Select(pair.Read)], keys));

    private Task<Change> SaveAsync(Func<Change, Task> applyAsync) => new SavePipeline(request, async change =>
    {
        // Doing it again changes nothing.
        change.WasCommittedAsync = () => Task.FromResult(false);
        var rows = Access.Rows(owner, AdminOperation.Edit)
            .Where(row => Trees.IsAmong([.. relation.ToOwner.PrincipalKey.Properties.Select(row.Read)], [_ownerKey]));
        if (await rows.CountAsync(request.Aborted) > 0) await applyAsync(change);
        else change.Reject("", request.Words.Localize("This no longer exists. Someone else may have deleted it."));
    }).SaveAsync(owner, AdminOperation.Edit);

    private void Add(object?[] targetKey)
    {
        var values = relation.ToOwner.Properties.Zip(_ownerKey)
            .Concat(relation.ToTarget!.Properties.Zip(targetKey))
            .ToList();
        var pair = Members.Create(relation.Dependent.Type, property =>
            values.Find(each => each.First == property).Second);
        var entry = relation.Dependent.EntryOf(request.Db, pair);
        foreach (var (property, value) in values) entry.Property(property).CurrentValue = value;
        entry.State = EntityState.Added;
    }
}

internal sealed class DetachAction<T>(RelatedList list, AdminWords words)
    : GridAction<T>(words.Localize("Detach"), "detach")
{
    public override string Icon => "unlink";

    public override bool IsAllowed(ClaimsPrincipal user) => list.Allows(AdminOperation.Delete);

    public override async Task<string?> RunAsync(IQueryable<T> selected, GridActionContext context) =>
        ActionRunner.Report(await list.DetachAsync(selected), context);
}
