using System.Collections.Concurrent;
using System.Text.Json;

namespace UiKit.Tests;

/// <summary>The browsers of a test run: those in UIKIT_BROWSERS, or else Chromium. One that is missing fails its tests.</summary>
public static class Browsers
{
    /// <summary>A trait: <see cref="Each"/> for a theory over <see cref="Wanted"/>, or <see cref="Chromium"/> for a test that needs it.</summary>
    public const string RunsIn = "RunsIn";
    public const string Each = "each";

    public const string Chromium = "chromium";
    public const string Firefox = "firefox";
    public const string WebKit = "webkit";

    private static readonly ConcurrentDictionary<string, Lazy<Task<IBrowser>>> Launched = new();

    /// <summary>Spares Chromium an emulated graphics card, and a process for each site.</summary>
    private static readonly string[] Frugal = ["--disable-gpu", "--disable-site-isolation-trials"];

    /// <summary>Turns Chromium's background traffic off.</summary>
    public static string[] Offline { get; } = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];

    public static string[] Names { get; } = (Environment.GetEnvironmentVariable("UIKIT_BROWSERS") ?? Chromium).Split(',');

    public static TheoryData<string> Wanted => [.. Names];

    /// <summary>The other browsers are several times as slow to drive, so each gets a quarter as many seeds, of its own.</summary>
    public static IEnumerable<int> SeedsFor(string browser, int count) => browser == Chromium
        ? Seeds.First(count)
        : Seeds.First((count + 3) / 4).Select(seed => seed + count + (browser == Firefox ? 1 : 4));

    /// <summary>Opens a page and waits for its controllers to connect.</summary>
    public static async Task<IWindow> OpenAsync(string browser, string url) =>
        browser == WebKit ? await SharedWindow.OpenAsync(url) : await Tab.OpenAsync(url, new() { Browser = browser });

    /// <summary>One process serves a whole test run.</summary>
    public static Task<IBrowser> GetAsync(string name) => Launched.GetOrAdd(name, _ => new(() => LaunchAsync(name))).Value;

    /// <summary>The program that a variable names, or else the first of these that is on the PATH.</summary>
    public static string? Find(string variable, params string[] names)
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var places = names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name)));
        return Environment.GetEnvironmentVariable(variable) ?? places.FirstOrDefault(File.Exists);
    }

    public static string Require(string variable, params string[] names) => Find(variable, names)
        ?? throw new InvalidOperationException($"{names[0]} was not found. Install it as .ci/run does, or set {variable}.");

    private static async Task<IBrowser> LaunchAsync(string name)
    {
        SetDefaultExpectTimeout((float)Patience.Limit.TotalMilliseconds);
        var playwright = await Playwright.CreateAsync();
        return name switch
        {
            Chromium => await playwright.Chromium.LaunchAsync(new()
            {
                ExecutablePath = await ChromiumInstall.EnsureAsync(playwright.Chromium.ExecutablePath),
                Args = [.. Offline, .. Frugal],
            }),
            Firefox => await playwright.Firefox.LaunchAsync(FirefoxOptions()),
            _ => throw new InvalidOperationException($"UIKIT_BROWSERS takes {Chromium}, {Firefox} and {WebKit}, with {WebKit} never first; not '{name}'."),
        };
    }

    /// <summary>A stock Firefox, with no background traffic or icons, one process for pages, a mock sound device, and a pointer that can hover.</summary>
    private static BrowserTypeLaunchOptions FirefoxOptions()
    {
        var preferences = File.ReadAllText(Repo.PathOf("tests/Shared/Browsers/firefox-prefs.json"));
        var environment = Environment.GetEnvironmentVariables().Cast<System.Collections.DictionaryEntry>()
            .ToDictionary(entry => (string)entry.Key, entry => (string)entry.Value!);
        environment["MOZ_REMOTE_SETTINGS_DEVTOOLS"] = "1";
        return new()
        {
            Channel = "moz-firefox",
            ExecutablePath = Require("FIREFOX_PATH", "firefox-esr", "firefox"),
            FirefoxUserPrefs = JsonSerializer.Deserialize<Dictionary<string, object>>(preferences),
            Env = environment,
        };
    }
}
