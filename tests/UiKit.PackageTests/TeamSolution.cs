namespace UiKit.PackageTests;

/// <summary>
/// A team's solution from the SDK's templates, with the files of Solution laid over it.
/// Its appearance is recorded. It is then given the kit as docs/adopting.md says, and run in Development and as published.
/// </summary>
public sealed class TeamSolution(CleanCopy workspace) : IAsyncLifetime
{
    public static readonly string[] ExistingPages = ["/", "/Staff/Old", "/Staff/Menu"];

    public RunningApp Development { get; private set; } = null!;

    public RunningApp Published { get; private set; } = null!;

    /// <summary>How each existing page looked before.</summary>
    public List<Appearance> Before { get; } = [];

    public Project Shop => workspace.Folder("team/Shop");

    public async Task InitializeAsync()
    {
        var (team, page) = (workspace.Folder("team"), CodeBlock.In("docs/adopting.md"));
        await team.RunAsync("dotnet new mvc -o Shop");
        team.Lay("Solution/Before");
        team.Write("Shop/Views/Staff/Old.cshtml", "@model Employee\n" + page[2].Code);
        await using (var old = await Shop.StartAsync("run --"))
        {
            foreach (var path in ExistingPages) Before.Add(await Appearance.OfAsync(old.Url + path));
        }

        await Shop.ApplyAsync(page[0]);
        Shop.SetUpWithoutImports("Views");
        Shop.Replace("Program.cs", "builder.Services.AddUiKit()", "if (builder.Configuration[\"Unused\"] is null) builder.Services.AddUiKitControls(kit => kit.AssetHost = builder.Configuration.GetValue<Uri>(\"Cdn\"))");
        Shop.Replace("Views/Shared/_Layout.cshtml", "<ui-assets />", "@if (Context.RequestServices.GetService<UiKit.UiWords>() is not null) { <ui-assets /> }");
        Shop.Replace("Views/_ViewImports.cshtml", "@addTagHelper", DocsExamples.ImportsOf("docs/adopting.md") + "@addTagHelper *, Parts\n@addTagHelper");
        Shop.Replace("Shop.csproj", "<!-- Parts -->", """<ProjectReference Include="../Parts/Parts.csproj" /><PackageReference Include="Acme.Views" Version="1.0.0" />""");
        team.Lay("Solution/After");
        team.Write("Shop/Views/Staff/New.cshtml", "@model Employee\n" + page[3].Code);

        // Razor cuts its literals in the middle of some of these.
        team.Write("Packed/Views/Shared/_Long.cshtml", string.Concat(Enumerable.Range(1000, 600).Select(number => $"<p class=\"z-{number}\"></p>\n")));
        await team.RunAsync($"dotnet pack Packed --output {workspace.Feed}");
        await Shop.RunAsync("dotnet publish -c Debug --output ../published");
        Published = await workspace.Folder("team/published").StartAsync("Shop.dll");
        Development = await Shop.StartAsync("run --no-build --");
    }

    /// <summary>"Cdn" names the asset host, and "Unused" leaves the kit's set-up out.</summary>
    public Task<RunningApp> StartAnotherAsync(string settings) => workspace.Folder("team/published").StartAsync("Shop.dll " + settings);

    public async Task DisposeAsync()
    {
        if (Development is not null) await Development.DisposeAsync();
        if (Published is not null) await Published.DisposeAsync();
    }
}
