namespace UiKit.PackageTests;

/// <summary>
/// The workspace of the package matrix: a clean copy of the repository, built and packed for release.
/// A build keeps about one core busy, so two collections of tests run in it side by side.
/// </summary>
public sealed class CleanCopy : Workspace, IAsyncLifetime
{
    public const string FirstLane = "First lane";
    public const string SecondLane = "Second lane";

    private static readonly Lock Turn = new();
    private static (string Root, Task Filled, int Users) _shared;

    public string Clone => Path.Combine(Root, "clone");

    /// <summary>The demo, from the very first build of the copy.</summary>
    public string PublishedDemo => Path.Combine(Root, "demo");

    public Task InitializeAsync()
    {
        lock (Turn)
        {
            Root = _shared.Users > 0 ? _shared.Root : Directory.CreateTempSubdirectory("uikit-").FullName;
            _shared = (Root, _shared.Users > 0 ? _shared.Filled : FillAsync(), _shared.Users + 1);
            return _shared.Filled;
        }
    }

    public Task DisposeAsync()
    {
        lock (Turn)
        {
            if (--_shared.Users == 0) Directory.Delete(Root, recursive: true);
        }

        return Task.CompletedTask;
    }

    private async Task FillAsync()
    {
        var files = await Command.RunAsync(Repo.Root, "git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
        foreach (var file in files.Split('\0').Where(file => File.Exists(Repo.PathOf(file))))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(Clone, file))!);
            File.Copy(Repo.PathOf(file), Path.Combine(Clone, file));
        }

        // The build that made these tests has run the analyzers on the same source.
        var unanalysed = new Dictionary<string, string> { ["RunAnalyzers"] = "false" };
        await Command.RunAsync(Clone, "dotnet", ["publish", "src/UiKit.Demo", "--output", PublishedDemo], unanalysed);
        await Command.RunAsync(Clone, "dotnet", ["pack", "--output", Feed], unanalysed);
        await AddFeedAsync();
        await Command.RunAsync(Feed, "dotnet", ["new", "install", "UiKit.Templates.0.4.0.nupkg", "--debug:custom-hive", Templates]);
    }
}

[CollectionDefinition(CleanCopy.FirstLane)]
public class FirstLane : ICollectionFixture<CleanCopy>;

[CollectionDefinition(CleanCopy.SecondLane)]
public class SecondLane : ICollectionFixture<CleanCopy>;
