using System.Diagnostics;

namespace UiKit.Tests;

public static class Command
{
    public static ProcessStartInfo Describe(string folder, string program, IEnumerable<string> arguments, IDictionary<string, string>? environment = null)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true, RedirectStandardInput = true };

        // A build started from a test must not inherit the settings of the build that started the test, or outlive it.
        foreach (var name in start.Environment.Keys.Where(name => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)).ToList()) start.Environment.Remove(name);
        (start.Environment["MSBUILDDISABLENODEREUSE"], start.Environment["MSBUILDTERMINALLOGGER"]) = ("1", "off");

        // Profiling costs a short process more than it gains: a publish takes 1.7 times as long with it.
        start.Environment["DOTNET_TieredPGO"] = "0";
        foreach (var (name, value) in environment ?? new Dictionary<string, string>()) start.Environment[name] = value;
        return start;
    }

    /// <summary>Returns the standard output, and throws with all output if the program fails.</summary>
    public static async Task<string> RunAsync(string folder, string program, IEnumerable<string> arguments, IDictionary<string, string>? environment = null)
    {
        using var process = Process.Start(Describe(folder, program, arguments, environment))!;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(15));
        await using var stop = patience.Token.Register(() => process.Kill(entireProcessTree: true));
        await process.WaitForExitAsync();
        return process.ExitCode == 0 ? await output : throw new InvalidOperationException($"{program} {string.Join(' ', arguments)} failed:\n{await output}\n{await errors}");
    }
}
