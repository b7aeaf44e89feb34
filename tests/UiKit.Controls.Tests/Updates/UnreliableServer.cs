using Microsoft.AspNetCore.Http;

namespace UiKit.Controls.Tests.Updates;

/// <summary>Cuts off its first response. After that it holds, fails or cuts off half of them, until it recovers.</summary>
public sealed class UnreliableServer(int seed)
{
    private readonly Random _random = new(seed);
    private readonly List<TaskCompletionSource> _held = [];
    private bool _isWell;
    private int _requests;

    public List<string> Posts { get; } = [];

    public async Task RespondAsync(HttpContext http, Func<Task> next)
    {
        var isPost = HttpMethods.IsPost(http.Request.Method);
        var name = isPost ? (await http.Request.ReadFormAsync())["Name"].ToString() : null;
        var turn = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        int fate;
        lock (_held)
        {
            fate = _isWell ? 9 : _requests++ == 0 ? 0 : _random.Next(10);
            if (name is not null) Posts.Add(name);
            if (fate is < 5 and not 0) _held.Add(turn);
            else turn.SetResult();
        }

        // Half of those that wait have read or saved already, so their response is old when it comes.
        if (fate % 2 == 0) http.Response.OnStarting(() => turn.Task);
        else await turn.Task;
        await (fate switch { 0 => FailureTests.CutOffAsync(http, next), 1 => Results.StatusCode(500).ExecuteAsync(http), _ => next() });
    }

    public void Release(Random random)
    {
        lock (_held)
        {
            if (_held.Count == 0 || random.Next(2) == 0) return;
            var turn = random.OneOf([.. _held]);
            _held.Remove(turn);
            turn.SetResult();
        }
    }

    public void Recover()
    {
        lock (_held)
        {
            _isWell = true;
            _held.ForEach(turn => turn.SetResult());
            _held.Clear();
        }
    }
}
