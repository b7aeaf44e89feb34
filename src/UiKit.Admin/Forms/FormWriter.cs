namespace UiKit.Admin;

/// <summary>Applies a bound form to its record and to the rows of its tables.</summary>
internal sealed class FormWriter(Change change)
{
    private AdminRequest Request => change.Request;

    private DbContext Db => Request.Db;

    public async Task ApplyAsync(RecordForm form)
    {
        await new Conflicts(change).FindAsync(form);
        Apply(form);
    }

    /// <summary>For a form that was opened in this very transaction, and so has no conflicts.</summary>
    public void Apply(RecordForm form)
    {
        new ValueWriter(change, form).Apply();
        List<(TableField Table, RecordForm Row)> added = [];
        foreach (var table in form.Tables.Where(table => table.IsEditable))
        {
            // A row that someone else has deleted stays deleted, if this user has not changed it.
            foreach (var row in table.Rows.Where(row => !row.IsLost))
            {
                new ValueWriter(change, row).Apply();
                if (row.IsNew) added.Add((table.Field, row));
            }

            var mayAdd = table.Field.IsOwned || Request.Access.Allows(table.Field.Rows, AdminOperation.Create);
            if (!mayAdd && added.Exists(each => each.Table == table.Field)) Forbid(table);
            if (table.Removed.Count > 0) change.WhenValid.Add(() => RemoveAsync(table, form.Record!));
        }

        change.WhenValid.Add(() => AddAsync(form, added));
    }

    private void Forbid(FormTable table) =>
        change.Reject(table.Field.Name, Request.Words.Localize("You may not do this."));

    private async Task RemoveAsync(FormTable table, object parent)
    {
        var field = table.Field;
        if (field.IsOwned)
        {
            foreach (var row in table.Removed) field.Navigation.GetCollectionAccessor()!.Remove(parent, row.Record!);
            Db.ChangeTracker.DetectChanges();
            return;
        }

        if (!table.Removed.TrueForAll(row =>
            Request.Access.Allows(Request.ResourceOf(row.Record!), AdminOperation.Delete)))
        {
            Forbid(table);
            return;
        }

        // The form cannot ask about what else would go, so such a row is deleted from its own page.
        var plan = await DeletePlan.ForAsync(
            Request, field.Rows, [.. table.Removed.Select(row => field.Rows.Key!.Read(row.Key)!)]);
        if (plan.IsRefused || plan.Deleted.Count > 0)
        {
            change.Reject(
                field.Name, Request.Words.Localize("This cannot be deleted, because other records depend on it."));
            return;
        }

        await plan.RemoveAsync(change);
    }

    private async Task AddAsync(RecordForm form, List<(TableField Table, RecordForm Row)> rows)
    {
        var parent = form.Record!;
        foreach (var each in rows.Select(each => each.Row).Prepend(form).Where(each => each.IsNew))
        {
            await NumberAsync(each);
        }

        if (form.IsNew && !Track(form, () => Db.Add(parent))) return;

        foreach (var (table, row) in rows)
        {
            var isTracked = Track(row, () =>
            {
                table.Navigation.GetCollectionAccessor()!.Add(parent, row.Record!, forMaterialization: false);
                var entry = Db.Entry(parent).Collection(table.Navigation);
                Db.Entry(parent).DetectChanges();

                // EF Core takes a row whose key is already set for an existing one.
                entry.FindEntry(row.Record!)!.State = EntityState.Added;
            });
            if (!isTracked) return;
        }

        var made = rows.Select(each => each.Row)
            .Prepend(form)
            .FirstOrDefault(each => each.IsNew && !each.Resource.Type.IsOwned());
        var hasOwnedRows = rows.Exists(each => each.Table.IsOwned);
        change.WasCommittedAsync = made is not null ? () => ExistsAsync(made)
            : hasOwnedRows ? null
            : () => Task.FromResult(false);
    }

    private async Task<bool> ExistsAsync(RecordForm form)
    {
        var key = form.Resource.Key!;
        var rows = form.Resource.SetIn(Db).Where(row => key.IsAmong(row, [key.Read(key.TextOf(Db, form.Record!))!]));
        return await rows.CountAsync(Request.Aborted) > 0;
    }

    /// <summary>Supplies an integer key that nothing generates and that the user has left empty.</summary>
    private async Task NumberAsync(RecordForm form)
    {
        if (form.Resource.Fields.OfType<ValueField>().FirstOrDefault(field => field.TakesNextNumber) is not { } key)
        {
            return;
        }

        var isTyped = form.Values.Exists(value => value.Field == key && value.Current is not null);
        var isUnset = Convert.ToDecimal(Members.Get(Db, form.Record!, key.Property), null) == 0;
        if (isTyped || !isUnset || form.Resource.Type.IsOwned()) return;

        var next = await change.NextNumberAsync(key);
        Members.Set(Db, form.Record!, key.Path, next);
    }

    /// <summary>EF Core refuses a record whose key is missing, or is that of another which it tracks.</summary>
    private bool Track(RecordForm form, Action track)
    {
        try
        {
            track();
            return true;
        }
        catch (InvalidOperationException error) when (error.Message.Contains("key", StringComparison.Ordinal))
        {
            var keys = form.Resource.Fields.OfType<InputField>()
                .Where(field => field.Properties.Any(each => each.IsKey()))
                .ToList();
            var missing = keys.Find(field => field.ShownIn(Request, form.Record!) is null && !field.IsSecret);
            var typed = keys.FindLast(field => form.Values.Exists(value => value.Field == field));
            if (missing is null && typed is null) throw;

            var taken = Request.Words.Localize("Another record already has this value.");
            if (missing is not null) change.Reject("", Validation.RequiredMessage(missing, Request));
            else change.Reject(form.Prefix + typed!.Name, taken);
            return false;
        }
    }
}
