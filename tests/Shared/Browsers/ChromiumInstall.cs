namespace UiKit.Tests;

/// <summary>Chromium is found, or else installed; if neither works, the tests fail.</summary>
public static class ChromiumInstall
{
    public static async Task<string> EnsureAsync(string playwrightsOwn)
    {
        // The headless shell is the same engine with no window around it, and opens a page several times as fast.
        string? Find() => Browsers.Find("CHROMIUM_PATH", "chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", playwrightsOwn);
        if (Find() is null) await InstallAsync(Find);
        return Find() ?? throw new InvalidOperationException("No Chromium was found, and none could be installed. Install one, or set CHROMIUM_PATH.");
    }

    private static async Task InstallAsync(Func<string?> find)
    {
        // Test projects run side by side, and only one may install.
        using var turn = await TakeTurnAsync();
        if (find() is not null) return;
        if (Environment.IsPrivilegedProcess && File.Exists("/etc/os-release") && File.ReadLines("/etc/os-release").Contains("ID=debian"))
        {
            await Command.RunAsync(Repo.Root, "apt-get", ["update"]);
            string[] install = ["install", "--yes", "--no-install-recommends", "chromium-headless-shell", "fonts-liberation"];
            await Command.RunAsync(Repo.Root, "apt-get", install, new Dictionary<string, string> { ["DEBIAN_FRONTEND"] = "noninteractive" });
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
