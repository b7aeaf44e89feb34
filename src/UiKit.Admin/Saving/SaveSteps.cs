namespace UiKit.Admin;

/// <summary>
/// What a save does inside its transaction: apply, validate, run hooks, write, check the scope and add the history.
/// </summary>
internal sealed class SaveSteps(Change change)
{
    private AdminRequest Request => change.Request;

    private DbContext Db => Request.Db;

    /// <summary>Without any, nothing changes a record between the steps, and an import need not look again.</summary>
    private bool HasHooks => change.Touched.Exists(each => each.Resource.Hooks.Count > 0);

    /// <summary>True if what has been written may be committed.</summary>
    public async Task<bool> RunAsync(Func<Change, Task> applyAsync)
    {
        using var journal = change.Journal = Request.Catalog.HasHistory ? new(change) : null;
        await applyAsync(change);
        if (!await ValidateAsync()) return false;

        await RunHooksAsync(each =>
            each.Operation == AdminOperation.Delete ? HookKind.BeforeDelete : HookKind.BeforeSave);
        if (change.IsRefused) return false;

        if (HasHooks) Db.ChangeTracker.DetectChanges();
        foreach (var each in change.Touched.Where(each => each.IsKept)) Versions.Renew(each.Entry);
        await Db.SaveChangesAsync(Request.Aborted);

        change.AfterInsert.ForEach(restore => restore());
        await RunHooksAsync(each => each.IsKept ? HookKind.AfterSave : null);
        if (change.IsRefused) return false;

        if (HasHooks || change.AfterInsert.Count > 0)
        {
            Db.ChangeTracker.DetectChanges();
            if (Db.ChangeTracker.HasChanges()) await Db.SaveChangesAsync(Request.Aborted);
        }

        await ScopeCheck.RequireInScopeAsync(change, change.Touched);
        if (change.IsRefused) return false;

        if (journal is not null) await journal.WriteAsync();
        change.AfterCommit.AddRange(change.Touched.Where(each => each.Resource.Hooks.Contains(HookKind.AfterCommit)));
        return true;
    }

    private async Task<bool> ValidateAsync()
    {
        if (change.ActedOn is { } resource) Validation.AddValuesOfAction(change, resource);
        Validation.CheckValues(change);
        if (!change.HasVisibleTargets) await ScopeCheck.RequireVisibleTargetsAsync(change);
        foreach (var step in change.WhenValid)
        {
            if (!change.IsRefused) await step();
        }

        if (change.IsRefused) return false;

        change.Touched = await Touched.FindAsync(Request);
        Validation.CheckRecords(change, change.Touched);
        return !change.IsRefused;
    }

    private async Task RunHooksAsync(Func<Touched, HookKind?> kindOf)
    {
        foreach (var each in change.Touched)
        {
            foreach (var hook in kindOf(each) is { } kind ? each.Resource.Hooks[kind] : [])
            {
                if (!change.IsRefused)
                {
                    await hook.RunAsync(each.Entry.Entity, new(change, each.Operation, each.Entry.Entity));
                }
            }
        }
    }
}
