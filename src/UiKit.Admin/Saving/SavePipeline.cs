using System.Data;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.Logging;

namespace UiKit.Admin;

/// <summary>
/// The one way in which forms, cells, actions, attachments, imports and deletes write.
/// It authorizes, runs the <see cref="SaveSteps"/> in a transaction, and commits.
/// </summary>
/// <remarks>
/// The transaction's isolation level makes the database fail one of two saves that have read the same row.
/// That one starts again, and then sees the other's values.
/// </remarks>
/// <param name="request">The POST request.</param>
/// <param name="applyAsync">Loads records through <see cref="Access"/>, and changes them. It may run again.</param>
internal sealed partial class SavePipeline(AdminRequest request, Func<Change, Task> applyAsync)
{
    private const int MostAttempts = 6;
    private const string Savepoint = "uikit_admin";

    private Change _change = new(request);
    private Submission? _submission;
    private bool _isCommitting;

    /// <summary>True if the function saves each of its parts itself, with <see cref="SavePart"/>.</summary>
    public bool IsInParts { get; init; }

    private DbContext Db => request.Db;

    /// <summary>PostgreSQL's snapshots notice a conflicting write. The other databases lock what they read.</summary>
    private IsolationLevel Isolation => Db.Database.ProviderName?.StartsWith("Npgsql", StringComparison.Ordinal) == true
        ? IsolationLevel.RepeatableRead
        : IsolationLevel.Serializable;

    private ILogger Logger => request.Service<ILoggerFactory>().CreateLogger("UiKit.Admin");

    /// <returns>The last attempt, which is saved or else says why not.</returns>
    public async Task<Change> SaveAsync(Resource resource, AdminOperation operation)
    {
        if (!request.Access.Allows(resource, operation))
        {
            _change.Reject("", request.Words.Localize("You may not do this."));
            return _change;
        }

        using var submission = _submission = await Submission.EnterAsync(request);
        try
        {
            request.Files.Watch();
            await RetryAsync();
        }
        finally
        {
            await request.Files.CleanUpAsync(mayBeSaved: _change.IsSaved || _isCommitting, _change.IsSaved);
        }

        if (_change.IsSaved)
        {
            submission?.NoteSaved();
            await RunAfterCommitAsync();
        }
        else
        {
            Db.ChangeTracker.Clear();
        }

        return _change;
    }

    [LoggerMessage(2, LogLevel.Warning, "The database refused a change, and the user has been told.")]
    private static partial void LogRefusal(ILogger logger, Exception error);

    [LoggerMessage(3, LogLevel.Error, "An AfterCommit hook of {Type} failed. The change itself is saved.")]
    private static partial void LogHookFailure(ILogger logger, string type, Exception error);

    private async Task RetryAsync()
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                await Db.Database.CreateExecutionStrategy().ExecuteAsync(AttemptAsync);
                return;
            }
            catch (Exception error) when (DatabaseError.In(error) is { } failure)
            {
                var mayRetry = failure.IsConflict
                    || (failure.IsDuplicate && (_change.HasTakenANumber || _submission?.IsWriting == true));
                _isCommitting &= !failure.IsConflict && !failure.IsViolation;
                if (mayRetry && attempt < MostAttempts)
                {
                    await Task.Delay(Random.Shared.Next(20 * attempt), request.Aborted);
                    continue;
                }

                LogRefusal(Logger, error);
                if (_isCommitting) _change.Reject("", request.Words.Localize("This may not have been saved."));
                else failure.Explain(_change);
                return;
            }
        }
    }

    private async Task AttemptAsync()
    {
        if (_isCommitting && await SettleLostCommitAsync()) return;

        Db.ChangeTracker.Clear();
        (_change, _isCommitting) = (new(request), false);

        // The app may run each request in a transaction of its own.
        if (Db.Database.CurrentTransaction is { } outer)
        {
            await WriteInsideAsync(outer);
            return;
        }

        await using var transaction = await Db.Database.BeginTransactionAsync(Isolation, request.Aborted);
        if (!await WriteAsync()) return;
        _isCommitting = true;
        await transaction.CommitAsync(CancellationToken.None);
        _change.IsSaved = true;
    }

    /// <summary>False if the commit is known to have failed, so that the change can be made again.</summary>
    private async Task<bool> SettleLostCommitAsync()
    {
        var wasCommittedAsync = _submission is { IsStored: true } stored
            ? stored.ExistsAsync
            : _change.WasCommittedAsync;
        if (wasCommittedAsync is not null) return _change.IsSaved = await wasCommittedAsync();

        _change.Reject("", request.Words.Localize("This may not have been saved."));
        return true;
    }

    private async Task WriteInsideAsync(IDbContextTransaction outer)
    {
        await outer.CreateSavepointAsync(Savepoint, request.Aborted);
        try
        {
            _change.IsSaved = await WriteAsync();
        }
        finally
        {
            if (!_change.IsSaved) await outer.RollbackToSavepointAsync(Savepoint, CancellationToken.None);
        }
    }

    /// <summary>True if the transaction is to be committed.</summary>
    private async Task<bool> WriteAsync()
    {
        var earlier = _submission is null ? null : await _submission.ClaimAsync();
        if (earlier is not null && earlier == _submission!.Digest) return true;

        if (earlier is null) return await (IsInParts ? WritePartsAsync() : new SaveSteps(_change).RunAsync(applyAsync));

        // The form is still bound, so that the user's input is preserved.
        if (!IsInParts) await applyAsync(_change);
        _change.Errors.Clear();
        _change.Reject("", request.Words.Localize("This was already saved. Open it again to make more changes."));
        return false;
    }

    private async Task<bool> WritePartsAsync()
    {
        await applyAsync(_change);
        return !_change.IsRefused;
    }

    private async Task RunAfterCommitAsync()
    {
        foreach (var (each, hook) in _change.AfterCommit.SelectMany(
            each => each.Resource.Hooks[HookKind.AfterCommit], (each, hook) => (each, hook)))
        {
            try
            {
                await hook.RunAsync(each.Entry.Entity, new(_change, each.Operation, each.Entry.Entity));
            }
            catch (Exception error)
            {
                LogHookFailure(Logger, each.Resource.Type.DisplayName(), error);
            }
        }
    }
}
