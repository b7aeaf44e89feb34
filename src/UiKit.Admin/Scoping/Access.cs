using System.Collections.Immutable;
using Microsoft.AspNetCore.Authorization;

namespace UiKit.Admin;

/// <summary>
/// The one place that applies scopes and requirements. Every query of the admin starts from <see cref="Rows"/>.
/// </summary>
/// <param name="request">The request.</param>
/// <param name="passed">The policies that the user meets.</param>
/// <param name="hasScopes">False only while a test verifies the pages for no user in particular.</param>
internal sealed class Access(AdminRequest request, IReadOnlySet<string> passed, bool hasScopes = true)
{
    private const AdminOperation Writing =
        AdminOperation.Create | AdminOperation.Edit | AdminOperation.Delete | AdminOperation.Import;

    private readonly Dictionary<Resource, LambdaExpression[]> _scopes = [];
    private readonly Dictionary<Resource, bool> _restricted = [];

    private Catalog Catalog => request.Catalog;

    public static async Task<Access> ForUserAsync(AdminRequest request)
    {
        var (http, passed) = (request.Http, new HashSet<string>());
        foreach (var policy in request.Catalog.Settings.Policies)
        {
            var authorization = http.RequestServices.GetRequiredService<IAuthorizationService>();
            if ((await authorization.AuthorizeAsync(http.User, http, policy)).Succeeded) passed.Add(policy);
        }

        return new(request, passed);
    }

    public bool Meets(IEnumerable<string> policies) => policies.All(passed.Contains);

    public bool Allows(Resource resource, AdminOperation operation)
    {
        var canNeverBe = ((operation & Writing) != 0 && resource.IsReadOnly)
            || (operation.HasFlag(AdminOperation.Import) && !resource.IsImportable);
        var isAbstract = operation == AdminOperation.Create && resource.Type.ClrType.IsAbstract;
        return !canNeverBe && !isAbstract
            && Meets(Catalog.Settings.Requirements, operation | AdminOperation.View)
            && AllowsItself(resource, operation);
    }

    /// <summary>Without the requirements for all resources, as for the rows that only pair two records.</summary>
    public bool AllowsItself(Resource resource, AdminOperation operation) =>
        resource.Parents.Governing.All(each => Meets(each.Own.Requirements, AdminOperation.View))
        && Array.TrueForAll(resource.Lineage, each => Meets(each.Own.Requirements, operation));

    /// <summary>Whether the user may open its pages, and see more of a record than its title.</summary>
    public bool Opens(Resource resource) => resource.HasPages && Allows(resource, AdminOperation.View)
        && Array.TrueForAll(resource.Lineage, each => Meets(each.Own.PagePolicies));

    /// <summary>Whether a page may show its value.</summary>
    public bool Sees(Field field) => Has(field) && !field.IsSecret;

    /// <summary>Whether a list may show it, in which the rows can be of derived types.</summary>
    public bool SeesInEveryRow(Field field) => Array.TrueForAll(field.InEveryType, Sees);

    /// <summary>Whether an expression of the app's may read it. Such an expression can use a hidden field.</summary>
    public bool MayRead(Field field) =>
        Array.TrueForAll(field.InEveryType, each => !each.IsSecret && Meets(each.Settings.ViewPolicies));

    /// <summary>Whether a page may have the field at all. A password has an input and no value.</summary>
    public bool Has(Field field) => !field.IsHidden && Meets(field.Settings.ViewPolicies)
        && (field is not TableField { IsOwned: false } table || Allows(table.Rows, AdminOperation.View));

    public bool MaySet(Field field, bool isNew) => Has(field) && field.CanBeSet(isNew)
        && Meets(field.Settings.EditPolicies)
        && (field is not ReferenceField reference || Allows(reference.Target, AdminOperation.View));

    /// <summary>The records on which the user may perform an operation.</summary>
    public IQueryable Rows(Resource resource, AdminOperation operation = AdminOperation.View) =>
        resource.SetIn(request.Db).Where(row => Test(resource, row, operation));

    /// <summary>Whether there may be records that the user does not see, also for a query filter.</summary>
    public bool IsRestricted(Resource resource)
    {
        if (_restricted.TryGetValue(resource, out var known)) return known;

        bool HidesRecords(Resource type) => (hasScopes && type.Own.Scopes.Count > 0)
            || !Meets(type.Own.Requirements, AdminOperation.View)
            || type.Type.GetDeclaredQueryFilters().Count > 0
            || (type.Own.IsExcluded && type.Type.BaseType is not null);
        return _restricted[resource] =
            !Allows(resource, AdminOperation.View) || resource.Parents.Influencing.Any(HidesRecords);
    }

    /// <summary>Whether the user may view any record that could exist.</summary>
    /// <param name="resource">The type of the records.</param>
    /// <param name="known">The foreign keys whose records the user is known to see.</param>
    public bool SeesAll(Resource resource, params IForeignKey[] known) => SeesAll(resource, known, _ => false);

    /// <summary>Whether they could have viewed any record that another user has deleted.</summary>
    public bool SeesAllDeleted(Resource resource) => SeesAll(resource, [], Certainty.IsSameForEveryone);

    /// <summary>The test that a record must pass, beside the query filters. Null if every record does.</summary>
    public Expression? Test(Resource resource, Expression row, AdminOperation operation = AdminOperation.View) =>
        Test(resource, row, operation, []);

    /// <summary>
    /// The record that a foreign key refers to, as a subquery. It is empty if the user may not view it.
    /// </summary>
    public IQueryable TargetOf(IForeignKey key, Expression owner) =>
        Matching(Rows(Catalog.Of(key.PrincipalEntityType)), key, owner);

    /// <summary>Whether a record that the user may view can refer to one that they may not.</summary>
    public bool MayHideTarget(IForeignKey key) =>
        IsRestricted(Catalog.Of(key.PrincipalEntityType)) && !Parents.Implies(key, Catalog);

    /// <summary>A value of the record that a reference leads to; null if the user may not view that record.</summary>
    public Expression Through(ReferenceField reference, Expression row, Func<Expression, Expression> value)
    {
        var owner = reference.OwnerIn(row);
        if (reference.Navigation is null || MayHideTarget(reference.Key))
        {
            return TargetOf(reference.Key, owner).FirstOrNull(value);
        }

        var target = owner.Read(reference.Navigation);
        var found = value(target);
        var isAlwaysThere = reference.Key.IsRequired && reference.OptionalDepth == 0;
        return isAlwaysThere || found is MemberExpression { Type.IsValueType: false }
            ? found
            : found.As(found.Type.OrNull()).OnlyIf(Expression.Not(Trees.IsNull(target)));
    }

    public Expression TitleOf(Resource resource, Expression row)
    {
        var own = resource.Title.Own is { } title ? ScopedExpression.Of(title, request)?.For(row) : null;
        return resource.Title.In(row, own, request.Words.Label(resource.Singular));
    }

    private static IQueryable Matching(IQueryable targets, IForeignKey key, Expression owner) =>
        targets.Where(target => Trees.Refers(owner, key, target));

    private bool SeesAll(Resource resource, IForeignKey[] known, Func<LambdaExpression?, bool> isHarmlessFilter)
    {
        bool HidesNone(Resource type) => Allows(type, AdminOperation.View)
            && type.Type.GetDeclaredQueryFilters().All(filter => isHarmlessFilter(filter.Expression))
            && !(type.Own.IsExcluded && type.Type.BaseType is not null)
            && Array.TrueForAll(ScopesOf(type), scope => Certainty.IsAlwaysTrue(scope.Body));

        Resource[] family = [.. resource.Lineage, .. resource.Descendants];
        var parents = family.SelectMany(each => each.Parents.Declared).Except(known)
            .SelectMany(key => Catalog.Of(key.PrincipalEntityType).Parents.Influencing);
        return !IsRestricted(resource) || family.Union(parents).All(HidesNone);
    }

    private LambdaExpression[] ScopesOf(Resource resource)
    {
        if (_scopes.TryGetValue(resource, out var known)) return known;
        return _scopes[resource] = hasScopes ? [.. resource.Own.Scopes.Select(scope => scope(request.Http))] : [];
    }

    private bool Meets(List<Requirement> requirements, AdminOperation operations) =>
        requirements.TrueForAll(each => (each.Operations & operations) == 0 || passed.Contains(each.Policy));

    /// <param name="resource">The type of the row.</param>
    /// <param name="row">The row.</param>
    /// <param name="operation">What the user wants to do with it.</param>
    /// <param name="path">The dependents that led here, so that a cycle of required parents ends.</param>
    private Expression? Test(Resource resource, Expression row, AdminOperation operation, ImmutableList<Resource> path)
    {
        if (!Allows(resource, operation)) return Trees.False;
        if (!IsRestricted(resource) && resource.Descendants.Length == 0) return null;

        path = path.Add(resource);
        Expression? IfItIs(Resource derived)
        {
            var type = derived.Type.ClrType;
            var isAllowed = Allows(derived, operation) && !derived.Own.IsExcluded;
            var test = isAllowed ? DeclaredTest(derived, row.As(type), path) : Trees.False;
            return test is null ? null : Expression.OrElse(Expression.Not(Expression.TypeIs(row, type)), test);
        }

        var declared = resource.Lineage.Select(each => DeclaredTest(each, row, path));
        return Trees.All(declared.Concat(resource.Descendants.Select(IfItIs)));
    }

    /// <summary>The scopes of this very type, and those of the required parents that it declares.</summary>
    private Expression? DeclaredTest(Resource resource, Expression row, ImmutableList<Resource> path)
    {
        var parents =
            from key in resource.Parents.Declared
            let parent = Catalog.Of(key.PrincipalEntityType)
            where IsRestricted(parent) && !path.Contains(parent)
            let visible = parent.SetIn(request.Db).Where(target => Test(parent, target, AdminOperation.View, path))
            select Matching(visible, key, row).Any();
        return Trees.All([.. ScopesOf(resource).Select(scope => scope.For(row)), .. parents]);
    }
}
