using System.Net;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using UiKit.Testing;

namespace UiKit.Benchmarks.Admin;

/// <summary>An app with the admin and the hand-written pages, and a client of it.</summary>
internal sealed class Store : IAsyncDisposable
{
    private readonly SqliteConnection _database;
    private readonly WebApplication _app;
    private readonly HttpClient _client;
    private int _saves;

    public Store(int rows, bool hasAdmin = true, bool isLarge = false, bool hasTables = false, bool hasHistory = false, Probe? probe = null)
    {
        _database = StoreDb.Fill(rows);
        var builder = WebApplication.CreateBuilder(
            new WebApplicationOptions { EnvironmentName = Environments.Production });
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.AddUiKitWidgets().AddControllersWithViews();
        builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();
        void Connect(DbContextOptionsBuilder db) => db.UseSqlite(_database.ConnectionString).AddInterceptors(probe is null ? [] : [probe]);
        if (isLarge) builder.Services.AddDbContext<StoreDb, LargeDb>(Connect);
        else if (hasTables) builder.Services.AddDbContext<StoreDb, DurableDb>(Connect);
        else builder.Services.AddDbContext<StoreDb>(Connect);
        if (hasAdmin) builder.Services.AddUiKitAdmin<StoreDb>(admin => admin.AllResources().Importable());
        if (hasHistory) builder.Services.AddUiKitAdmin<StoreDb>(admin => admin.WithHistory());

        _app = builder.Build();
        _app.MapControllers();
        if (hasAdmin) _app.MapUiKitAdmin().AllowAnonymous();
        _app.Start();
        _client = new(new HttpClientHandler { AllowAutoRedirect = false }) { BaseAddress = new(Url) };
        _client.DefaultRequestHeaders.Accept.ParseAdd("application/json");
    }

    public string Url => _app.Urls.First();

    public void DeleteSales()
    {
        using var command = _database.CreateCommand();
        command.CommandText = "DELETE FROM Sales";
        command.ExecuteNonQuery();
    }

    /// <summary>Previews the file. Each call of the result then presses "Import".</summary>
    public async Task<Func<Task>> ImporterAsync(byte[] file)
    {
        const string Path = "/admin/sales/import";
        using var preview = await UploadAsync(Path, file, ValuesIn(await _client.GetStringAsync(Path)));
        var values = ValuesIn(await preview.Content.ReadAsStringAsync());
        return () => ImportAsync(Path, file, [.. values, new("Step", "import")]);
    }

    public async Task ImportAsync(string path, byte[] file, List<KeyValuePair<string, string>> values)
    {
        using var response = await UploadAsync(path, file, values);
        if (response.StatusCode != HttpStatusCode.Redirect) throw new InvalidOperationException($"{path} has imported nothing.");
    }

    public async Task GetAsync(string path)
    {
        using var response = await _client.GetAsync(path, HttpCompletionOption.ResponseHeadersRead);
        await response.EnsureSuccessStatusCode().Content.CopyToAsync(Stream.Null);
    }

    /// <summary>Each call of the result saves another quantity, and then opens nothing.</summary>
    public async Task<Func<Task>> SaverAsync(string path)
    {
        var values = ValuesIn(await _client.GetStringAsync(path)).FindAll(pair => pair.Key != "Quantity");

        // The admin would take the second save for a conflict with the first, so the form has seen no quantity.
        values = values.ConvertAll(pair =>
            KeyValuePair.Create(pair.Key, pair.Value.Replace("Quantity=", "Unseen=", StringComparison.Ordinal)));
        return async () =>
        {
            using var body = new FormUrlEncodedContent([.. values, new("Quantity", $"{++_saves}")]);
            using var request = new HttpRequestMessage(HttpMethod.Post, path)
            {
                Content = body,
                Headers = { { "UI-Submission", $"{Guid.NewGuid():N}" } },
            };
            using var response = await _client.SendAsync(request);
            if (response.StatusCode != HttpStatusCode.Redirect)
            {
                throw new InvalidOperationException($"{path} was not saved.");
            }
        };
    }

    public async ValueTask DisposeAsync()
    {
        _client.Dispose();
        await _app.DisposeAsync();
        await _database.DisposeAsync();
    }

    private static List<KeyValuePair<string, string>> ValuesIn(string page) =>
    [
        .. from control in new RenderedHtml(page.Split("<main")[1].Split('>', 2)[1]).FindAll("form input[name], form select[name]")
           let value = (control.QuerySelector("[selected]") ?? control).GetAttribute("value") ?? ""
           select KeyValuePair.Create(control.GetAttribute("name")!, value),
    ];

    private async Task<HttpResponseMessage> UploadAsync(string path, byte[] file, List<KeyValuePair<string, string>> values)
    {
        using var body = new MultipartFormDataContent { { new ByteArrayContent(file), "File", "sales.csv" } };
        foreach (var (name, value) in values) body.Add(new StringContent(value), name);
        using var request = new HttpRequestMessage(HttpMethod.Post, path)
        {
            Content = body,
            Headers = { { "UI-Submission", $"{Guid.NewGuid():N}" } },
        };
        return await _client.SendAsync(request);
    }
}
