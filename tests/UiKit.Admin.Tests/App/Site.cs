using System.Collections.Concurrent;
using System.Security.Claims;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace UiKit.Admin.Tests.App;

/// <summary>What a test may change of its <see cref="Site{TDb}"/>.</summary>
public sealed record SiteSettings
{
    public string Environment { get; init; } = "Production";

    /// <summary>That of another site, which this one then shares.</summary>
    public Database? Database { get; init; }

    public Action<DbContextOptionsBuilder> Db { get; init; } = _ => { };

    public Action<IServiceCollection> Services { get; init; } = _ => { };

    public Action<WebApplication> Map { get; init; } = app => app.MapUiKitAdmin("/admin").AllowAnonymous();
}

/// <summary>
/// An app with the admin, under a strict policy, in Berlin's time zone. It also serves everything under /base.
/// The cookie "user" signs a visitor in, with a name and then roles. An exception is returned as text.
/// </summary>
public sealed class Site<TDb> : IAsyncDisposable, ILoggerProvider, ILogger
    where TDb : DbContext
{
    private static readonly EphemeralDataProtectionProvider SharedKeys = new();

    private readonly WebApplication _app;
    private readonly bool _ownsDatabase;

    public Site(string engine, Action<AdminBuilder> configure, SiteSettings? settings = null)
    {
        settings ??= new();
        (Database, _ownsDatabase) = (settings.Database ?? new(engine), settings.Database is null);
        var builder = WebApplication.CreateSlimBuilder(new WebApplicationOptions
        {
            ApplicationName = "UiKit.Admin.Tests",
            EnvironmentName = settings.Environment,
            Args = ["--hostBuilder:reloadConfigOnChange=false"],
        });
        ServerLog.AddTo(builder.Logging.ClearProviders().AddProvider(this));
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.AddDbContext<TDb>(options => settings.Db(Database.Configure(options)));
        builder.Services.AddUiKitAdmin<TDb>(configure).AddHttpContextAccessor().AddSingleton<IDataProtectionProvider>(SharedKeys);
        builder.Services.AddUiKitData(data => data.TimeZone = _ => TimeZoneInfo.FindSystemTimeZoneById("Europe/Berlin"));
        builder.Services.AddAuthentication().AddScheme<AuthenticationSchemeOptions, CookieUser>("test", null);
        foreach (var role in (string[])["Staff", "Managers"])
        {
            builder.Services.AddAuthorizationBuilder().AddPolicy(role, policy => policy.RequireRole(role));
        }

        settings.Services(builder.Services);

        _app = builder.Build();
        _app.Use(ServeAsync)
            .UsePathBase("/base")
            .UseRequestLocalization("en-US", "de-DE", "ar-SA", "fr-FR", "en-IN", "de-CH", "tr-TR", "ja-JP", "sv-SE", "th-TH")
            .UseRouting()
            .UseAuthentication()
            .UseAuthorization();
        settings.Map(_app);
        if (_ownsDatabase) Use(db => db.Database.EnsureCreated());
        _app.StartAsync().GetAwaiter().GetResult();
    }

    public Database Database { get; }

    public string Url => _app.Urls.First();

    public IServiceProvider Services => _app.Services;

    /// <summary>What the admin has logged.</summary>
    public ConcurrentQueue<string> Log { get; } = [];

    public Visitor Visitor(string user = "ann") => new(Url, user);

    public TResult Use<TResult>(Func<TDb, TResult> use)
    {
        using var scope = Services.CreateScope();
        return use(scope.ServiceProvider.GetRequiredService<TDb>());
    }

    public Site<TDb> Add(params IEnumerable<object> records) => Change(db => db.AddRange(records));

    public Site<TDb> Change(Action<TDb> change) => Use(db =>
    {
        change(db);
        db.SaveChanges();
        return this;
    });

    public string[] Dump(string table) => Use(db => Database.Dump(db, table));

    public Task<Tab> OpenAsync(string path, TabSettings? settings = null) => Tab.OpenAsync(Url + path, settings);

    public async ValueTask DisposeAsync()
    {
        if (_ownsDatabase) Use(db => db.Database.EnsureDeleted());
        await _app.DisposeAsync();
    }

    ILogger ILoggerProvider.CreateLogger(string categoryName) =>
        categoryName == "UiKit.Admin" ? this : Microsoft.Extensions.Logging.Abstractions.NullLogger.Instance;

    IDisposable? ILogger.BeginScope<TState>(TState state) => null;

    bool ILogger.IsEnabled(LogLevel logLevel) => true;

    void ILogger.Log<TState>(
        LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter) =>
        Log.Enqueue($"{formatter(state, exception)} {exception?.GetBaseException().Message}");

    void IDisposable.Dispose()
    {
    }

    private static async Task ServeAsync(HttpContext http, RequestDelegate next)
    {
        http.Response.Headers.ContentSecurityPolicy = "default-src 'self'";
        try
        {
            await next(http);
        }
        catch (Exception error) when (!http.Response.HasStarted)
        {
            ServerLog.Write(error.ToString());
            await Results.Text(error.ToString(), statusCode: 500).ExecuteAsync(http);
        }
    }
}

public sealed class CookieUser(IOptionsMonitor<AuthenticationSchemeOptions> options, ILoggerFactory logger, UrlEncoder encoder)
    : AuthenticationHandler<AuthenticationSchemeOptions>(options, logger, encoder)
{
    /// <param name="user">Such as "ann.Staff.Managers".</param>
    public static ClaimsPrincipal Of(string user)
    {
        var words = user.Split('.');
        Claim[] claims =
        [
            new(ClaimTypes.Name, words[0]),
            new(ClaimTypes.NameIdentifier, words[0]),
            .. words.Skip(1).Select(role => new Claim(ClaimTypes.Role, role)),
        ];
        return new(new ClaimsIdentity(claims, "test"));
    }

    protected override Task<AuthenticateResult> HandleAuthenticateAsync() => Task.FromResult(
        Request.Cookies["user"] is { Length: > 0 } user
            ? AuthenticateResult.Success(new(Of(user), Scheme.Name))
            : AuthenticateResult.NoResult());
}
