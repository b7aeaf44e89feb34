namespace UiKit.PackageTests;

/// <summary>A folder outside the checkout, with a clean copy of the repository, its packages, and a NuGet cache of its own.</summary>
public sealed class Workspace : IAsyncLifetime
{
    public string Root { get; } = Directory.CreateTempSubdirectory("uikit-").FullName;

    public string Clone => Path.Combine(Root, "clone");

    public string Feed => Path.Combine(Clone, "artifacts");

    /// <summary>The demo, from the very first build of the copy.</summary>
    public string PublishedDemo => Path.Combine(Root, "demo");

    public Dictionary<string, string> Environment { get; } = new() { ["DiffEngine_Disabled"] = "true" };

    public async Task InitializeAsync()
    {
        var files = await Command.RunAsync(Repo.Root, "git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
        foreach (var file in files.Split('\0').Where(file => File.Exists(Repo.PathOf(file))))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(Clone, file))!);
            File.Copy(Repo.PathOf(file), Path.Combine(Clone, file));
        }

        await Command.RunAsync(Clone, "dotnet", ["publish", "src/UiKit.Demo", "--output", PublishedDemo]);
        await Command.RunAsync(Clone, "dotnet", ["pack", "--output", "artifacts"]);

        Environment["NUGET_PACKAGES"] = Path.Combine(Root, "packages");
        await File.WriteAllTextAsync(Path.Combine(Root, "nuget.config"), $"""<configuration><packageSources><add key="uikit" value="{Feed}" /></packageSources></configuration>""");
    }

    public Task DisposeAsync()
    {
        Directory.Delete(Root, recursive: true);
        return Task.CompletedTask;
    }

    public Project Folder(string name) => new(this, Directory.CreateDirectory(Path.Combine(Root, "apps", name)).FullName);
}

[CollectionDefinition(nameof(Workspace))]
public class SharedWorkspace : ICollectionFixture<Workspace>;
