namespace UiKit.Admin;

/// <summary>Saves one part of a long change in a savepoint, so that the rest can go on if it is refused.</summary>
internal static class SavePart
{
    private const string Savepoint = "uikit_admin_part";

    /// <returns>The part, which is saved or else says why not. None of its records is tracked any longer.</returns>
    public static async Task<Change> TryAsync(Change whole, Func<Change, Task> applyAsync, Action whenSaved)
    {
        var (request, transaction) = (whole.Request, whole.Request.Db.Database.CurrentTransaction!);
        var part = new Change(request) { FileName = whole.FileName };
        await transaction.CreateSavepointAsync(Savepoint, request.Aborted);
        try
        {
            part.IsSaved = await new SaveSteps(part).RunAsync(applyAsync);
        }
        catch (Exception error) when (DatabaseError.In(error) is { IsViolation: true } failure)
        {
            failure.Explain(part);
            part.IsRefusedByDatabase = true;
        }

        if (part.IsSaved) whenSaved();
        else await transaction.RollbackToSavepointAsync(Savepoint, request.Aborted);

        await transaction.ReleaseSavepointAsync(Savepoint, request.Aborted);
        whole.AfterCommit.AddRange(part.AfterCommit);
        request.Db.ChangeTracker.Clear();
        return part;
    }
}
