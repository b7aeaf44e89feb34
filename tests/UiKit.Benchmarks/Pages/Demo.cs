using System.Diagnostics;

namespace UiKit.Benchmarks;

/// <summary>The real demo in a Release build, with a database of its own.</summary>
internal static class Demo
{
    /// <param name="use">Gets the URL of the orders list, and a folder that is deleted afterwards.</param>
    public static async Task RunAsync(Func<Uri, string, Task> use)
    {
        var folder = Directory.CreateTempSubdirectory("uikit-").FullName;
        string[] arguments =
        [
            "run", "--project", Path.Combine(StyleBuilds.Repo, "src/UiKit.Demo"), "-c", "Release", "--no-launch-profile", "--",
            "--urls=http://127.0.0.1:0", $"--Orders:File={Path.Combine(folder, "orders.db")}", "--Orders:Count=1000",
        ];
        using var demo = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true })!;
        try
        {
            var url = await UrlOfAsync(demo);

            // A full pipe would stop it.
            _ = demo.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
            await use(url, folder);
        }
        finally
        {
            demo.Kill(entireProcessTree: true);
            await demo.WaitForExitAsync();
            Directory.Delete(folder, recursive: true);
        }
    }

    private static async Task<Uri> UrlOfAsync(Process demo)
    {
        while (await demo.StandardOutput.ReadLineAsync() is { } line)
        {
            if (line.Split("Now listening on: ") is [_, var url]) return new(url + "/orders");
        }

        throw new InvalidOperationException("The demo did not start.");
    }
}
