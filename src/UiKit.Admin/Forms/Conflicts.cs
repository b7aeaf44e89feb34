namespace UiKit.Admin;

/// <summary>
/// Compares what the user first saw with what is stored now. After a conflict the form has seen the stored value,
/// so that saving it again is a decision.
/// </summary>
internal sealed class Conflicts(Change change)
{
    private const string Changed = "Someone else has changed this record. Save again to apply your changes.";

    private static readonly string HiddenDigest = PlainText.DigestOf(ReferenceField.HiddenValue);

    private AdminWords Words => change.Request.Words;

    public async Task FindAsync(RecordForm form)
    {
        if (form.IsNew) return;

        var hasChanges = HasChanges(form);
        var isOutdated = hasChanges && form.SeenVersion != form.Version;
        if (isOutdated) change.Reject("", Words.Localize(Changed));
        if (hasChanges) form.SeenVersion = form.Version;

        foreach (var value in form.Values.Where(WasChangedByAnother))
        {
            var isConflict = value.IsChanged && PlainText.DigestOf(value.Typed) != value.Digest;
            if (!isConflict && (value.IsChanged || !isOutdated)) continue;

            var theirs = Graphemes.Shorten(await new Display(change.Request).TextAsync(value.Field, value.Shown), 200);
            if (isConflict)
            {
                const string Replace = "Someone else has changed this to “{0}”. Save again to replace it.";
                change.Reject(form.Prefix + value.Field.Name, Words.Localize(Replace, theirs));
                value.Seen = value.Digest;
            }
            else
            {
                change.Reject(
                    "", Words.Localize("{0} is now “{1}”.", value.Field.LabelFor(Words, isAlone: true), theirs));
            }
        }

        foreach (var table in form.Tables) await FindAsync(table);
    }

    private static bool HasChanges(RecordForm form) => (form.IsNew && !form.IsLost)
        || form.Values.Exists(value => value.IsChanged)
        || form.Tables.Exists(table => table.Removed.Count > 0 || table.Rows.Exists(HasChanges));

    private static bool WasChangedByAnother(FormValue value) =>
        value.IsEditable && value.Seen != value.Digest
            && !(value.Field is ReferenceField && value.Seen == HiddenDigest);

    private async Task FindAsync(FormTable table)
    {
        foreach (var row in table.Rows) await FindAsync(row);
        foreach (var row in table.Removed.Where(row => table.Seen[row.Key!] != row.Digest))
        {
            change.Reject(table.Field.Name, Words.Localize(Changed));
            table.Seen[row.Key!] = row.Digest;
        }

        // Such a row is now a new one, which the next save adds again.
        foreach (var row in table.Rows.Where(row => row.IsLost && row.Values.Exists(value => value.IsChanged)))
        {
            row.SeenBeforeLoss = null;
            var name = row.Prefix + row.Values.First(value => value.IsChanged).Field.Name;
            change.Reject(name, Words.Localize("This no longer exists. Someone else may have deleted it."));
        }
    }
}
