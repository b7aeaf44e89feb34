using System.Diagnostics;
using System.Text.RegularExpressions;

namespace UiKit.Tests;

/// <summary>Orca reading a Chromium, on a display and a session bus of their own. Keys go through the display, as a person's do.</summary>
public sealed class ScreenReader : IAsyncDisposable
{
    private static readonly TimeSpan SpeechLimit = TimeSpan.FromSeconds(60);

    private readonly DirectoryInfo _home = Directory.CreateTempSubdirectory("uikit-orca-");
    private readonly List<Process> _processes = [];
    private readonly Dictionary<string, string> _environment;
    private IBrowser? _browser;
    private int _heard;

    private ScreenReader() => _environment = new()
    {
        ["HOME"] = _home.FullName,
        ["XDG_RUNTIME_DIR"] = _home.FullName,
        ["LANG"] = "C.UTF-8",
        ["ACCESSIBILITY_ENABLED"] = "1",
        ["GNOME_ACCESSIBILITY"] = "1",
        ["SPEECHD_CMD"] = "/bin/false",
        ["GSETTINGS_BACKEND"] = "memory",
    };

    public IPage Page { get; private set; } = null!;

    private string LogPath => Path.Combine(_home.FullName, "orca.log");

    public static async Task<ScreenReader> OpenAsync(string url)
    {
        var reader = new ScreenReader();
        try
        {
            await reader.StartDesktopAsync();
            await reader.StartBrowserAsync(url);
            return reader;
        }
        catch
        {
            await reader.DisposeAsync();
            throw;
        }
    }

    /// <summary>Presses a key, by xdotool's name, and waits until each phrase has been spoken. Returns all that was said.</summary>
    public async Task<string> PressAsync(string key, params string[] phrases)
    {
        await QuietAsync();
        _heard = Speech().Count;
        await Command.RunAsync(_home.FullName, "xdotool", ["key", key], _environment);
        await HearAsync(phrases);
        await QuietAsync();
        return await HearAsync(phrases);
    }

    public async Task<string> HearAsync(params string[] phrases)
    {
        for (var clock = Stopwatch.StartNew(); ; await Task.Delay(100))
        {
            var said = string.Join(" / ", Speech().Skip(_heard));
            if (phrases.All(phrase => said.Contains(phrase, StringComparison.OrdinalIgnoreCase))) return said;
            Assert.True(clock.Elapsed < SpeechLimit, $"Orca did not say '{string.Join("', '", phrases)}'. It said: {said}");
        }
    }

    public async ValueTask DisposeAsync()
    {
        if (_browser is not null) await _browser.CloseAsync();
        foreach (var process in Enumerable.Reverse(_processes))
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit(TimeSpan.FromSeconds(10));
            process.Dispose();
        }

        _home.Delete(recursive: true);
    }

    /// <summary>Orca drops what it has yet to say when a key comes, and only its log shows that it has caught up.</summary>
    private async Task QuietAsync()
    {
        var clock = Stopwatch.StartNew();
        for (var length = -1L; length != new FileInfo(LogPath).Length; await Task.Delay(500))
        {
            length = new FileInfo(LogPath).Length;
            Assert.True(clock.Elapsed < SpeechLimit, "Orca never became quiet.");
        }
    }

    private List<string> Speech() => File.Exists(LogPath)
        ? [.. Regex.Matches(File.ReadAllText(LogPath), @"SPEECH OUTPUT: '(.*?)' ?(\{|voice=|$)", RegexOptions.Multiline).Select(line => line.Groups[1].Value)]
        : [];

    private async Task StartDesktopAsync()
    {
        _environment["DISPLAY"] = ":" + await Start("Xvfb", "-displayfd", "1", "-screen", "0", "1280x1000x24", "-nolisten", "tcp").ReadLineAsync();
        _environment["DBUS_SESSION_BUS_ADDRESS"] = (await Start("dbus-daemon", "--session", "--nofork", "--print-address").ReadLineAsync())!;
        Start("/usr/libexec/at-spi-bus-launcher", "--launch-immediately");
        Start("openbox");

        // Otherwise its log lags behind its speech.
        const string Unbuffered = "import orca.debug; orca.debug.debugFile.reconfigure(line_buffering=True)";

        // No test listens to the whole page being read, and no key is pressed until Orca is quiet.
        const string NoReading = "import orca.settings; orca.settings.sayAllOnLoad = False";
        await File.WriteAllLinesAsync(Path.Combine(_home.FullName, "orca-customizations.py"), [Unbuffered, NoReading]);
        Start("orca", "-u", _home.FullName, "-d", "braille", "--debug-file", LogPath);
        await HearAsync("Screen reader on");
    }

    private async Task StartBrowserAsync(string url)
    {
        _browser = await (await Playwright.CreateAsync()).Chromium.LaunchAsync(new()
        {
            ExecutablePath = Browsers.Require("CHROMIUM_WINDOW_PATH", "chromium"),
            Headless = false,
            Args = ["--force-renderer-accessibility", .. Browsers.Offline],
            Env = _environment.Append(new("PATH", Environment.GetEnvironmentVariable("PATH")!)),
        });
        Page = await _browser.NewPageAsync(new() { ViewportSize = ViewportSize.NoViewport });
        await HearAsync("Chromium frame");

        // The focus starts in the address bar, and Orca follows a page's load only from inside it.
        await Command.RunAsync(_home.FullName, "xdotool", ["mousemove", "600", "700", "click", "1"], _environment);
        await Page.GotoAsync(url);
        await HearAsync("Finished loading " + await Page.TitleAsync());
    }

    private StreamReader Start(string program, params string[] arguments)
    {
        var process = Process.Start(Command.Describe(_home.FullName, program, arguments, _environment))!;
        process.BeginErrorReadLine();
        _processes.Add(process);
        return process.StandardOutput;
    }
}
