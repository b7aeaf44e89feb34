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

    public Store(int rows, bool hasAdmin = true, bool isLarge = false)
    {
        _database = StoreDb.Fill(rows);
        var builder = WebApplication.CreateBuilder(
            new WebApplicationOptions { EnvironmentName = Environments.Production });
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.AddUiKitData().AddControllersWithViews();
        builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();
        if (isLarge) builder.Services.AddDbContext<StoreDb, LargeDb>(db => db.UseSqlite(_database.ConnectionString));
        else builder.Services.AddDbContext<StoreDb>(db => db.UseSqlite(_database.ConnectionString));
        if (hasAdmin) builder.Services.AddUiKitAdmin<StoreDb>(admin => admin.AllResources());

        _app = builder.Build();
        _app.MapControllers();
        if (hasAdmin) _app.MapUiKitAdmin().AllowAnonymous();
        _app.Start();
        _client = new(new HttpClientHandler { AllowAutoRedirect = false }) { BaseAddress = new(Url) };
    }

    public string Url => _app.Urls.First();

    public async Task GetAsync(string path)
    {
        using var response = await _client.GetAsync(path, HttpCompletionOption.ResponseHeadersRead);
        await response.EnsureSuccessStatusCode().Content.CopyToAsync(Stream.Null);
    }

    /// <summary>Each call of the result saves another quantity, and then opens nothing.</summary>
    public async Task<Func<Task>> SaverAsync(string path)
    {
        var controls = new RenderedHtml((await _client.GetStringAsync(path)).Split("<main")[1].Split('>', 2)[1])
            .FindAll("form input[name], form select[name]");
        var values = (
            from control in controls
            let name = control.GetAttribute("name")!
            let value = (control.QuerySelector("[selected]") ?? control).GetAttribute("value") ?? ""
            where name != "Quantity"
            select KeyValuePair.Create(name, value)).ToList();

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
}
