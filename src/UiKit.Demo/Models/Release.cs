namespace UiKit.Demo.Models;

public enum ReleaseEnvironment { Production, Staging, Preview }

public enum ReleaseStatus { Pending, Deployed, Failed }

public enum ReleaseChange { Promote, Cancel }

public sealed record Release(int Id, string Name, string Version, ReleaseEnvironment Environment, ReleaseStatus Status)
{
    public const int LongestName = 60;

    public const int Checks = 24;

    public int ChecksPassed { get; init; }

    public IReadOnlyList<string> Changes { get; init; } = [];

    /// <summary>What has happened to it, the latest first.</summary>
    public IReadOnlyList<(DateTime At, string What)> History { get; init; } = [];

    /// <summary>All that its card shows, which is what a search looks through.</summary>
    public string Words => $"{Name} v{Version} {Environment} {Status}";
}

public sealed record ReleaseFilter(ReleaseStatus? Status, string Query)
{
    public bool Matches(Release release) =>
        (Status is null || release.Status == Status)
        && Query.Split(' ', StringSplitOptions.TrimEntries)
            .All(word => release.Words.Contains(word, StringComparison.OrdinalIgnoreCase));
}

public sealed record ReleasesView(IReadOnlyList<Release> Releases, ReleaseFilter Filter, Release? Selected);
