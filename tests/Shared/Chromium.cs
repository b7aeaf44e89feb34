namespace UiKit.Tests;

/// <summary>One browser for a whole test run. It is found, or else installed; if neither works, the tests fail.</summary>
public static class Chromium
{
    private static readonly Lazy<Task<IBrowser>> Launched = new(LaunchAsync);

    public static Task<IBrowser> GetAsync() => Launched.Value;

    private static async Task<IBrowser> LaunchAsync()
    {
        SetDefaultExpectTimeout(15_000);
        var playwright = await Playwright.CreateAsync();
        string? Find() => Environment.GetEnvironmentVariable("CHROMIUM_PATH") ?? Installed().Append(playwright.Chromium.ExecutablePath).FirstOrDefault(File.Exists);
        if (Find() is null) await InstallAsync(Find);
        return await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = Find() ?? throw new InvalidOperationException("No Chromium was found, and none could be installed. Install one, or set CHROMIUM_PATH."),
            Args = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
        });
    }

    private static IEnumerable<string> Installed() =>
        from name in new[] { "chromium", "chromium-browser", "google-chrome" }
        from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        select Path.Combine(folder, name);

    private static async Task InstallAsync(Func<string?> find)
    {
        // Test projects run side by side, and only one may install.
        using var turn = await TakeTurnAsync();
        if (find() is not null) return;
        if (Environment.IsPrivilegedProcess && File.Exists("/etc/os-release") && File.ReadLines("/etc/os-release").Contains("ID=debian"))
        {
            await Command.RunAsync(Repo.Root, "apt-get", ["update"]);
            await Command.RunAsync(Repo.Root, "apt-get", ["install", "--yes", "--no-install-recommends", "chromium", "fonts-liberation"], new Dictionary<string, string> { ["DEBIAN_FRONTEND"] = "noninteractive" });
        }
        else
        {
            Microsoft.Playwright.Program.Main(["install", "chromium"]);
        }
    }

    private static async Task<FileStream> TakeTurnAsync()
    {
        for (var attempt = 0; ; attempt++)
        {
            try
            {
                return File.Open(Path.Combine(Path.GetTempPath(), "uikit-browser-install.lock"), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException) when (attempt < 900)
            {
                await Task.Delay(1000);
            }
        }
    }
}
