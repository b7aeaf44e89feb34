using System.Diagnostics;
using System.Globalization;

namespace UiKit.Tests;

/// <summary>How long a test waits for a condition before it fails.</summary>
public static class Patience
{
    /// <summary>Ten seconds, or the number of seconds in UIKIT_PATIENCE.</summary>
    public static TimeSpan Limit { get; } =
        TimeSpan.FromSeconds(int.Parse(Environment.GetEnvironmentVariable("UIKIT_PATIENCE") ?? "10", CultureInfo.InvariantCulture));

    /// <summary>For a page load, which may compile a stylesheet, and for a script, which may loop over many cases.</summary>
    public static TimeSpan ForWork => 3 * Limit;

    /// <summary>Polls a condition, often at first, and fails the test if it does not hold within the limit.</summary>
    public static async Task UntilAsync(Func<Task<bool>> condition, Func<string> describeFailure, TimeSpan? limit = null)
    {
        var began = Stopwatch.GetTimestamp();
        while (!await condition())
        {
            var waited = Stopwatch.GetElapsedTime(began);
            if (waited > (limit ?? Limit)) Assert.Fail(describeFailure());
            await Task.Delay(Math.Clamp((int)waited.TotalMilliseconds / 4, 10, 200));
        }
    }

    public static Task UntilAsync(Func<bool> condition, Func<string> describeFailure, TimeSpan? limit = null) =>
        UntilAsync(() => Task.FromResult(condition()), describeFailure, limit);
}
