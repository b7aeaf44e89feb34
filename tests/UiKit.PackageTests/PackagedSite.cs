namespace UiKit.PackageTests;

/// <summary>The test app, moved out of the repository, built on the packed packages and published.</summary>
public sealed class PackagedSite(CleanCopy workspace) : IAsyncLifetime
{
    private RunningApp _app = null!;

    public async Task InitializeAsync()
    {
        var user = workspace.Folder("UiKit.TestApp");
        await BuildAsync(user);
        await user.RunAsync("cd ../site-published");
        _app = await user.StartAsync("UiKit.TestApp.dll");
    }

    public async Task DisposeAsync() => await _app.DisposeAsync();

    public string Url => _app.Url;

    /// <summary>The same published app in another process, with further environment variables.</summary>
    public Task<RunningApp> StartAnotherAsync(Dictionary<string, string> environment) =>
        RunningApp.StartAsync(Path.Combine(workspace.Root, "apps", "site-published"), ["UiKit.TestApp.dll"], environment);

    private async Task BuildAsync(Project user)
    {
        await user.RunAsync("dotnet new web\ndotnet add package UiKit.Previews --version 0.4.0");
        var source = Path.Combine(workspace.Clone, "tests", "UiKit.TestApp");
        var files = Directory.GetFiles(source, "*", SearchOption.AllDirectories).Select(path => Path.GetRelativePath(source, path));
        foreach (var file in files.Where(file => file.Split(Path.DirectorySeparatorChar)[0] is not ("bin" or "obj" or "UiKit.TestApp.csproj")))
        {
            user.Write(file, await File.ReadAllTextAsync(Path.Combine(source, file)));
        }

        user.Write("WaveFile.cs", await File.ReadAllTextAsync(Repo.PathOf("src/UiKit.Previews/Samples/WaveFile.cs")));
        user.Write("Program.cs", $$"""
            await UiKit.TestApp.Site.StartAsync(new() { Url = args[^1], ContentRoot = AppContext.BaseDirectory, NodeModules = @"{{Repo.PathOf("node_modules")}}" });
            await Task.Delay(Timeout.Infinite);
            """);
        await user.RunAsync("dotnet publish --output ../site-published");
    }
}
