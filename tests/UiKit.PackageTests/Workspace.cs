namespace UiKit.PackageTests;

/// <summary>A folder outside the checkout, with the kit's packages in a feed and a NuGet cache of its own.</summary>
public abstract class Workspace
{
    public string Root { get; protected set; } = "";

    public string Feed => Path.Combine(Root, "feed");

    /// <summary>The settings of <c>dotnet new</c>. A test that installs templates gets its own.</summary>
    public string Templates => Path.Combine(Root, "templates");

    public Dictionary<string, string> Environment => new() { ["DiffEngine_Disabled"] = "true", ["NUGET_PACKAGES"] = Path.Combine(Root, "packages") };

    public Project Folder(string name) => new(this, Directory.CreateDirectory(Path.Combine(Root, "apps", name)).FullName);

    /// <summary>Makes the feed a package source for every folder of the workspace.</summary>
    protected Task AddFeedAsync() => File.WriteAllTextAsync(
        Path.Combine(Root, "nuget.config"), $"""<configuration><packageSources><add key="uikit" value="{Feed}" /></packageSources></configuration>""");
}
