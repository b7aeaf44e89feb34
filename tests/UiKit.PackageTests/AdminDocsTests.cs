using Microsoft.Data.Sqlite;

namespace UiKit.PackageTests;

/// <summary>Follows docs/admin.md from a database to a published admin.</summary>
[Collection(CleanCopy.FirstLane)]
[Trait(Levels.Level, Levels.All)]
public class AdminDocsTests(CleanCopy workspace)
{
    private const string Tables = """
        CREATE TABLE Employee (EmployeeId INTEGER PRIMARY KEY, Name NVARCHAR(40) NOT NULL);
        CREATE TABLE Customer (CustomerId INTEGER PRIMARY KEY, Name NVARCHAR(40) NOT NULL, SupportRepId INTEGER REFERENCES Employee);
        CREATE TABLE Track (TrackId INTEGER PRIMARY KEY, Name NVARCHAR(200) NOT NULL, UnitPrice NUMERIC(10,2) NOT NULL, Cover BLOB, Score TEXT);
        CREATE TABLE Invoice (
            InvoiceId INTEGER PRIMARY KEY, CustomerId INTEGER NOT NULL REFERENCES Customer,
            InvoiceDate DATETIME NOT NULL, Total NUMERIC(10,2) NOT NULL, BillingCountry NVARCHAR(40));
        CREATE TABLE InvoiceLine (
            InvoiceLineId INTEGER PRIMARY KEY, InvoiceId INTEGER NOT NULL REFERENCES Invoice, TrackId INTEGER NOT NULL REFERENCES Track,
            UnitPrice NUMERIC(10,2) NOT NULL, Quantity INTEGER NOT NULL);
        INSERT INTO Employee VALUES (3, 'North desk'), (4, 'South desk');
        INSERT INTO Customer VALUES (1, 'Alder Books', 3), (2, 'Birch Cycles', 4);
        INSERT INTO Track VALUES (1, 'Overture', 0.99, NULL, NULL);
        INSERT INTO Invoice VALUES (1, 1, '2026-01-02 00:00:00', 0.99, 'Norway'), (2, 2, '2026-01-03 00:00:00', 0.99, 'Peru');
        INSERT INTO InvoiceLine VALUES (1, 1, 1, 0.99, 1), (2, 2, 1, 0.99, 1);
        """;

    /// <summary>Stands for the app's own sign-in, and sets a culture in place of the machine's.</summary>
    private const string SignIn = """
        var rep = new System.Security.Claims.ClaimsPrincipal(new System.Security.Claims.ClaimsIdentity(
            [new("employee", "3"), new("role", "Staff"), new("name", "rep")], "test", "name", "role"));
        app.Use((http, next) => { http.User = rep; return next(http); });
        app.UseAuthorization();
        app.UseRequestLocalization("en-US");

        """;

    [Fact]
    public async Task A_scaffolded_database_gets_an_admin_with_a_scope_a_table_and_an_action()
    {
        var (user, blocks) = (workspace.Folder("admin-docs"), CodeBlock.In("docs/admin.md"));
        string Statements(string containing) => blocks.Single(block => block.Path is null && block.Code.Contains(containing, StringComparison.Ordinal)).Code;
        var commands = blocks[0].Code.Replace("--global", "--tool-path ../tools").Replace("dotnet ef", user.PathOf("tools/dotnet-ef")).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        await user.RunAsync(string.Join('\n', commands[..^1]) + "\ndotnet restore");
        await CreateDatabaseAsync(user.PathOf("music.db"));
        await user.RunAsync(commands[^1].Replace("\"Data Source=music.db\"", "DataSource=music.db"));

        foreach (var block in blocks.Where(block => block.Path is not null)) await user.ApplyAsync(block);
        Assert.All(CodeBlock.In("README.md").Single(block => block.Code.Contains("UiKitAdmin", StringComparison.Ordinal)).Code.Split('\n'), line =>
            Assert.Contains(blocks, block => block.Code.Contains(line, StringComparison.Ordinal)));
        user.Replace("Program.cs", "admin => admin.AllResources()", "MusicAdmin.Configure");
        user.Replace("Program.cs", "var app =", Statements("AddPolicy") + "var app =");
        user.Replace("Program.cs", "app.MapUiKitAdmin(\"/admin\");", SignIn + Statements("RequireAuthorization") + Statements("Verify") + "app.MapGet(\"/\", () => \"\");");
        AddTheOtherFeatures(user);
        await user.RunAsync("dotnet publish -warnaserror --output published");

        await using var app = await user.StartAsync("published/Music.dll");
        await using var tab = await Tab.OpenAsync(app.Url + "/admin/tracks");
        await tab.Page.GetByLabel("Select Overture").CheckAsync();
        await tab.Button("Set the price").ClickAsync();
        await tab[":modal [name=Price]"].FillAsync("1.29");
        await tab.PressAsync("Enter");
        await Expect(tab["[data-label='Unit price']"]).ToHaveTextAsync("1.29");

        await tab.GoAsync(app.Url + "/admin/invoices/edit/1");
        await tab["[name$=Quantity]"].FillAsync("3");
        await tab.AssertSoundAsync();
        await tab.LeaveByAsync(() => tab.Button("Save").ClickAsync());
        await tab.GoAsync(app.Url + "/admin/invoices");
        await Expect(tab["tbody [data-label]"]).ToContainTextAsync(["Alder Books", "1/2/2026", "$2.97"]);
        await Expect(tab["tbody tr"]).ToHaveCountAsync(1);
        Assert.DoesNotContain("/delete", await app.GetAsync("/admin/invoices"));

        await tab.GoAsync(app.Url + "/admin?period=all-time");
        await Expect(tab["[data-slot=value]"]).ToHaveTextAsync("$2.97");
        await Expect(tab["tr:has(td), [data-ui=ui-ranking] li"]).ToHaveTextAsync(["Jan 2026 $2.97", "Norway $2.97", "Overture3"]);

        await tab.GoAsync(app.Url + "/admin/tracks/edit/1");
        await tab["[name=Score]"].SetInputFilesAsync(new FilePayload { Name = "a.pdf", MimeType = "application/pdf", Buffer = [.. "%PDF-"u8] });
        await tab.LeaveByAsync(() => tab.Button("Save").ClickAsync());
        Assert.Equal("%PDF-", await app.GetAsync("/admin/tracks/file/1?field=Score"));

        await tab.GoAsync(app.Url + "/admin/customers/import");
        var file = new FilePayload { Name = "c.csv", MimeType = "text/csv", Buffer = [.. "Name;Support rep\nCedar;North desk"u8] };
        await tab["[type=file]"].SetInputFilesAsync(file);
        await tab.Button("Preview").ClickAsync();
        await tab.LeaveByAsync(() => tab.Button("Import").ClickAsync());
        await tab.GoAsync(app.Url + "/admin/history");
        await Expect(tab["[data-ui-history] a"]).ToHaveTextAsync(["Cedar"]);
    }

    /// <summary>Follows the three other pages. A script made from the model stands for the app's migration.</summary>
    private static void AddTheOtherFeatures(Project user)
    {
        string[] history = [.. CodeBlock.In("docs/admin-history.md").Select(block => block.Code)];
        var import = CodeBlock.In("docs/admin-import.md").Single().Code;
        var others = CodeBlock.In("docs/admin-files.md").Single().Code + "admin.Dashboard(MusicDashboard.Widgets);";
        user.Replace("Models/MusicDb.cs", "OnModelCreatingPartial(modelBuilder);", history[0]);
        user.Replace("Program.cs", "var app =", $"builder.Services.AddUiKitAdmin<MusicDb>(admin => {{ {import} {history[1]} {others} }});\nvar app =");
        user.Replace("Program.cs", "var rep =", $$"""
            using (var scope = app.Services.CreateScope())
            {
                var db = scope.ServiceProvider.GetRequiredService<MusicDb>();
                foreach (var sql in db.Database.GenerateCreateScript().Split(';').Where(sql => sql.Contains("UiKitAdmin"))) db.Database.ExecuteSqlRaw(sql);
                {{history[2]}}
            }

            var rep =
            """);
    }

    private static async Task CreateDatabaseAsync(string file)
    {
        await using var connection = new SqliteConnection($"Data Source={file};Pooling=false");
        await connection.OpenAsync();
        await using var create = connection.CreateCommand();
        create.CommandText = Tables;
        await create.ExecuteNonQueryAsync();
    }
}
