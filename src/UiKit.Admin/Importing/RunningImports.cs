namespace UiKit.Admin;

/// <summary>The imports that this process is running, so that other requests can watch and cancel them.</summary>
internal sealed class RunningImports
{
    private const int Most = 4;

    private readonly List<RunningImport> _running = [];

    /// <summary>Null if too many are running.</summary>
    /// <param name="id">A random text from the user's page.</param>
    /// <param name="request">The request, whose queries the result then cancels.</param>
    public RunningImport? Start(string id, AdminRequest request)
    {
        lock (_running)
        {
            if (_running.Count == Most) return null;
            _running.Add(new(id, request, End));
            return _running[^1];
        }
    }

    /// <summary>Null if it has not started, has ended, or runs on another server.</summary>
    public RunningImport? Find(string id, AdminRequest request)
    {
        lock (_running) return _running.FindLast(each => each.Id == id && each.UserId == request.UserId);
    }

    private void End(RunningImport import)
    {
        lock (_running) _running.Remove(import);
    }
}

/// <summary>While it runs, its request counts as aborted once the user has cancelled.</summary>
internal sealed class RunningImport : IDisposable
{
    private readonly HttpContext _http;
    private readonly CancellationToken _clientGone;
    private readonly CancellationTokenSource _stopping;
    private readonly Action<RunningImport> _end;

    public RunningImport(string id, AdminRequest request, Action<RunningImport> end)
    {
        (Id, UserId, _http, _clientGone, _end) = (id, request.UserId, request.Http, request.Aborted, end);
        _stopping = CancellationTokenSource.CreateLinkedTokenSource(_clientGone);
        _http.RequestAborted = _stopping.Token;
    }

    public string Id { get; }

    public string? UserId { get; }

    /// <summary>The share of the rows that are done; null while the file is being looked through.</summary>
    public double? Share { get; set; }

    public bool IsCancelled { get; private set; }

    public void Cancel()
    {
        IsCancelled = true;
        try
        {
            _stopping.Cancel();
        }
        catch (ObjectDisposedException)
        {
            // It has just ended, and its own response says how.
        }
    }

    public void Dispose()
    {
        _end(this);
        _http.RequestAborted = _clientGone;
        _stopping.Dispose();
    }
}
