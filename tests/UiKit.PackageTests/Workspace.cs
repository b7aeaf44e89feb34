namespace UiKit.PackageTests;

/// <summary>
/// A folder outside the checkout, with a clean copy of the repository, its packages, and a NuGet cache of its own.
/// A build keeps about one core busy, so two collections of tests run in it side by side.
/// </summary>
public sealed class Workspace : IAsyncLifetime
{
    public const string SecondLane = "Second lane";

    private static readonly Lock Turn = new();
    private static (string Root, Task Filled, int Users) _shared;

    public string Root { get; private set; } = "";

    public string Clone => Path.Combine(Root, "clone");

    public string Feed => Path.Combine(Clone, "artifacts");

    /// <summary>The settings of <c>dotnet new</c>, with the kit's templates. A test that installs them gets its own.</summary>
    public string Templates => Path.Combine(Root, "templates");

    /// <summary>The demo, from the very first build of the copy.</summary>
    public string PublishedDemo => Path.Combine(Root, "demo");

    public Dictionary<string, string> Environment { get; } = new() { ["DiffEngine_Disabled"] = "true" };

    public Task InitializeAsync()
    {
        lock (Turn)
        {
            Root = _shared.Users > 0 ? _shared.Root : Directory.CreateTempSubdirectory("uikit-").FullName;
            Environment["NUGET_PACKAGES"] = Path.Combine(Root, "packages");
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

    public Project Folder(string name) => new(this, Directory.CreateDirectory(Path.Combine(Root, "apps", name)).FullName);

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
        await Command.RunAsync(Clone, "dotnet", ["pack", "--output", "artifacts"], unanalysed);
        await File.WriteAllTextAsync(Path.Combine(Root, "nuget.config"), $"""<configuration><packageSources><add key="uikit" value="{Feed}" /></packageSources></configuration>""");
        await Command.RunAsync(Feed, "dotnet", ["new", "install", "UiKit.Templates.0.4.0.nupkg", "--debug:custom-hive", Templates]);
    }
}

[CollectionDefinition(nameof(Workspace))]
public class SharedWorkspace : ICollectionFixture<Workspace>;

[CollectionDefinition(Workspace.SecondLane)]
public class SecondLane : ICollectionFixture<Workspace>;
