namespace UiKit.Tests;

/// <summary>For a test that something does not happen: it waits until the page has nothing left to do, and then looks.</summary>
public static class PendingWork
{
    public const string IsDone = "pendingWork.size === 0";

    private static readonly string Script = File.ReadAllText(Repo.PathOf("tests/Shared/Browsers/pending-work.js"));

    /// <summary>Tracks the timers, animation frames and requests that the page starts from now on.</summary>
    public static Task TrackWorkAsync(this IWindow window) => window.RunAsync(Script);

    /// <summary>The same from the start of the page, for <see cref="TabSettings.Prepare"/>.</summary>
    public static Task TrackWorkAsync(this IPage page) => page.AddInitScriptAsync(Script);

    public static Task UntilWorkIsDoneAsync(this IWindow window) => window.UntilAsync(IsDone);
}
