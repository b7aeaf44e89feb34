namespace UiKit.PackageTests;

/// <summary>A user's shell, in a folder of the workspace.</summary>
public sealed class Project(Workspace workspace, string folder)
{
    /// <summary>The files that the layouts of the SDK's templates load, of the 9 MB that each build would compress.</summary>
    private static readonly string[] UsedLibraries = ["bootstrap.min.css", "bootstrap.bundle.min.js", "jquery.min.js", "jquery.validate.min.js", "jquery.validate.unobtrusive.min.js"];

    private string _templates = workspace.Templates;

    public string Folder { get; private set; } = folder;

    /// <summary>False puts a node and an npm that always fail first on the PATH.</summary>
    public bool HasNode { get; set; }

    public string PathOf(string relative) => Path.GetFullPath(relative, Folder);

    /// <summary>Runs each line, and returns the last one's output.</summary>
    public async Task<string> RunAsync(string script)
    {
        var output = "";
        foreach (var words in script.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries).ToList()))
        {
            if (words is ["dotnet", "new", "install", ..]) _templates = Path.Combine(workspace.Root, Guid.NewGuid().ToString());

            // The next build restores anyway.
            if (words is ["dotnet", "add", "package", ..] or ["dotnet", "new", "mvc" or "web" or "webapp" or "razorclasslib" or "xunit", ..]) words.Add("--no-restore");

            // This template reads its namespace from a project that has been restored.
            if (words is ["dotnet", "new", "uikit-component", ..] && !File.Exists(PathOf("obj/project.assets.json"))) await RunAsync("dotnet restore");
            if (words is ["dotnet", "new", ..]) words.AddRange(["--debug:custom-hive", _templates]);
            if (words is ["cd", var target]) Folder = PathOf(target);
            else if (words[0] == "npm" && OperatingSystem.IsWindows()) output = await Command.RunAsync(Folder, "cmd", ["/c", .. words], Environment());
            else output = await Command.RunAsync(Folder, words[0], words.Skip(1), Environment());
            if (words is ["dotnet", "new", "mvc" or "webapp", ..]) DeleteUnusedLibraries();
        }

        return output;
    }

    public Task<RunningApp> StartAsync(string arguments) => RunningApp.StartAsync(Folder, arguments.Split(' '), Environment());

    public void Write(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(path))!);
        File.WriteAllText(PathOf(path), text);
    }

    /// <summary>Copies a folder of this project. Each file ends in .txt, so that this repository's own build leaves it alone.</summary>
    public void Lay(string files)
    {
        var source = Repo.PathOf("tests/UiKit.PackageTests/" + files);
        foreach (var file in Directory.GetFiles(source, "*.txt", SearchOption.AllDirectories))
        {
            Write(Path.GetRelativePath(source, file)[..^".txt".Length], File.ReadAllText(file));
        }
    }

    public void Replace(string path, string old, string replacement)
    {
        var text = File.ReadAllText(PathOf(path));
        Assert.Contains(old, text);
        Write(path, text.Replace(old, replacement, StringComparison.Ordinal));
    }

    /// <summary>The three lines of set-up, in an app from one of the SDK's templates.</summary>
    public void SetUp(string views)
    {
        SetUpWithoutImports(views);
        Replace($"{views}/_ViewImports.cshtml", "@addTagHelper", "@addTagHelper *, UiKit\n@addTagHelper");
    }

    /// <summary>For a test that takes the imports from a page of the docs.</summary>
    public void SetUpWithoutImports(string views)
    {
        Replace("Program.cs", "var app = ", "builder.Services.AddUiKit();\nvar app = ");
        Replace($"{views}/Shared/_Layout.cshtml", "</head>", "<ui-assets />\n</head>");
    }

    public async Task ApplyAsync(CodeBlock block)
    {
        if (block.Language == "sh") await RunAsync(block.Code);
        else if (block.Place == "head") Replace(block.Path!, "</head>", block.Code + "</head>");
        else Write(block.Path!, block.Place == "append" ? await File.ReadAllTextAsync(PathOf(block.Path!)) + "\n" + block.Code : block.Code);
    }

    private void DeleteUnusedLibraries()
    {
        var files = Directory.GetDirectories(Folder, "lib", SearchOption.AllDirectories).SelectMany(each => Directory.GetFiles(each, "*", SearchOption.AllDirectories));
        foreach (var file in files.Where(file => !UsedLibraries.Contains(Path.GetFileName(file)))) File.Delete(file);
    }

    private Dictionary<string, string> Environment()
    {
        if (HasNode || OperatingSystem.IsWindows()) return workspace.Environment;
        var decoys = Directory.CreateDirectory(Path.Combine(workspace.Root, "no-node")).FullName;
        foreach (var program in new[] { "node", "npm", "npx" }.Select(name => Path.Combine(decoys, name)).Where(path => !File.Exists(path)))
        {
            File.WriteAllText(program, "#!/bin/sh\nexit 127\n");
            File.SetUnixFileMode(program, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }

        return new(workspace.Environment) { ["PATH"] = decoys + Path.PathSeparator + System.Environment.GetEnvironmentVariable("PATH") };
    }
}
