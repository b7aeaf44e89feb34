using System.Reflection;

namespace UiKit.PackageTests;

/// <summary>A workspace with the packages of the build that made these tests. Nothing is compiled again, so it takes seconds.</summary>
public sealed class LastBuild : Workspace, IAsyncLifetime
{
    private static readonly string Configuration = typeof(LastBuild).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;

    public async Task InitializeAsync()
    {
        Root = Directory.CreateTempSubdirectory("uikit-").FullName;
        await Command.RunAsync(Repo.Root, "dotnet", ["pack", "--no-build", "--configuration", Configuration, "--output", Feed]);
        await AddFeedAsync();
    }

    public Task DisposeAsync()
    {
        Directory.Delete(Root, recursive: true);
        return Task.CompletedTask;
    }
}

[CollectionDefinition(nameof(LastBuild))]
public class OnLastBuild : ICollectionFixture<LastBuild>;
