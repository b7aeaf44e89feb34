namespace UiKit.Previews;

/// <summary>How written code is laid out.</summary>
internal static class Lines
{
    /// <summary>As many characters as the gallery shows with no scrolling on a laptop.</summary>
    public const int Longest = 100;

    public static string Indent(string code) => "    " + code.Replace("\n", "\n    ", StringComparison.Ordinal);
}
