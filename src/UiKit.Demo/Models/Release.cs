namespace UiKit.Demo.Models;

public enum ReleaseEnvironment { Production, Staging, Preview }

public enum ReleaseStatus { Pending, Deployed, Failed }

public enum ReleaseChange { Promote, Cancel }

public sealed record Release(int Id, string Name, string Version, ReleaseEnvironment Environment, ReleaseStatus Status)
{
    public const int LongestName = 60;
}

public sealed record ReleaseFilter(ReleaseStatus? Status, string Query)
{
    public bool Matches(Release release) =>
        (Status is null || release.Status == Status) && $"{release.Name} {release.Version}".Contains(Query.Trim(), StringComparison.OrdinalIgnoreCase);
}

public sealed record ReleasesView(IReadOnlyList<Release> Releases, ReleaseFilter Filter, Release? Selected);
