using System.Text;

namespace UiKit.Tests.Styles;

/// <summary>An app's files in a folder of their own, and the build's tool run on them as UiKit.targets runs it.</summary>
internal sealed class StyledApp : IDisposable
{
    public const string Tailwind = "@import \"tailwindcss\";\n";

    private readonly string _root = Directory.CreateTempSubdirectory("uikit-").FullName;

    public StyledApp()
    {
        Write("App.csproj", "<Project />");
        Write("obj/uikit/settings.txt", $"project={PathOf("App.csproj")}");
    }

    public bool HasOwnProcess { get; set; }

    public string Css => File.ReadAllText(PathOf("obj/uikit/site.css"));

    public string PathOf(string relative) => Path.GetFullPath(relative, Path.Combine(_root, "Café [new] app"));

    public StyledApp Write(string path, string text, Encoding? encoding = null)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(path))!);
        File.WriteAllText(PathOf(path), text, encoding ?? new UTF8Encoding(false));
        return this;
    }

    /// <summary>Adds to what UiKit.targets would tell the tool.</summary>
    public StyledApp Set(string name, string value)
    {
        File.AppendAllText(PathOf("obj/uikit/settings.txt"), $"\n{name}={value}");
        return this;
    }

    public Task<string> BuildAsync()
    {
        string[] arguments = ["build", PathOf("obj/uikit/settings.txt")];
        return HasOwnProcess ? StyleTool.RunAsProcessAsync(arguments) : StyleTool.RunAsync(arguments);
    }

    public async Task<string> FailureAsync() => (await Assert.ThrowsAsync<InvalidOperationException>(BuildAsync)).Message;

    public void Dispose() => Directory.Delete(_root, recursive: true);
}
