using System.Reflection;
using System.Text;

namespace UiKit.Tests.Styles;

/// <summary>The build's tool, as the package ships it. Most of a run is start-up, so the tests load it once and call its entry point.</summary>
internal static class StyleTool
{
    private static readonly string Program = Repo.PathOf("src/UiKit/obj/assets/tools/UiKit.Tailwind.dll");
    private static readonly MethodInfo Main = Assembly.LoadFrom(Program).EntryPoint!;
    private static readonly AsyncLocal<StringBuilder> Printed = new();

    static StyleTool() => Console.SetOut(new OutputByRun(Console.Out));

    /// <summary>Returns what the tool printed, and throws with that if it fails.</summary>
    public static Task<string> RunAsync(params string[] arguments) => Task.Run(() =>
    {
        var printed = Printed.Value = new();
        var exitCode = Main.Invoke(null, BindingFlags.DoNotWrapExceptions, binder: null, [arguments], culture: null);
        return exitCode is 0 ? printed.ToString() : throw new InvalidOperationException($"The tool failed:\n{printed}");
    });

    /// <summary>For a test that needs the limits of the tool's own stack and heap.</summary>
    public static Task<string> RunAsProcessAsync(params string[] arguments) => Command.RunAsync(Repo.Root, "dotnet", [Program, .. arguments]);

    /// <summary>Runs overlap, and there is only one console.</summary>
    private sealed class OutputByRun(TextWriter console) : TextWriter
    {
        public override Encoding Encoding => console.Encoding;

        public override void Write(char value)
        {
            if (Printed.Value is { } printed) printed.Append(value);
            else console.Write(value);
        }
    }
}
