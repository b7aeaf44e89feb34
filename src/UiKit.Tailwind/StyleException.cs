namespace UiKit.Tailwind;

/// <summary>A mistake in an app's stylesheet.</summary>
internal sealed class StyleException(string file, int line, string message) : Exception(message)
{
    /// <summary>In the form that MSBuild and editors recognise.</summary>
    public string ToBuildMessage() => $"{file}({line}): error UIKIT001: {Message.ReplaceLineEndings(" ")}";
}
