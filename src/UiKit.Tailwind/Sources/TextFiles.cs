using System.Text;

namespace UiKit.Tailwind;

/// <summary>Reads files as editors save them, and writes them without disturbing a build.</summary>
internal static class TextFiles
{
    private static readonly UTF8Encoding StrictUtf8 = new(false, throwOnInvalidBytes: true);

    /// <summary>
    /// Classes are nearly always ASCII, so a source file in an old code page is read as well as it can be.
    /// </summary>
    public static string Read(string path) => Decode(File.ReadAllBytes(path), Encoding.UTF8);

    /// <summary>A stylesheet's text is served, so nothing in it may be guessed.</summary>
    public static string ReadStylesheet(string path)
    {
        var bytes = File.ReadAllBytes(path);
        try
        {
            // Tailwind takes only a line feed for the end of a line.
            return Decode(bytes, StrictUtf8).Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        }
        catch (DecoderFallbackException error)
        {
            var line = bytes.AsSpan(0, Math.Clamp(error.Index, 0, bytes.Length)).Count((byte)'\n') + 1;
            throw new StyleException(
                path, line, "This line has a character that is not UTF-8. Save the file as UTF-8.");
        }
    }

    public static string[] LinesOrNone(string path) => File.Exists(path) ? File.ReadAllLines(path) : [];

    /// <summary>
    /// An unchanged file keeps its date, so nothing is recompiled; and no reader ever sees half of one.
    /// </summary>
    public static void WriteIfChanged(string path, string text)
    {
        if (File.Exists(path) && File.ReadAllText(path) == text) return;
        var draft = $"{path}.{Environment.ProcessId}.tmp";
        File.WriteAllText(draft, text);
        File.Move(draft, path, overwrite: true);
    }

    private static string Decode(byte[] bytes, Encoding utf8) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => utf8.GetString(bytes, 3, bytes.Length - 3),
        [0xFF, 0xFE, ..] => Encoding.Unicode.GetString(bytes, 2, bytes.Length - 2),
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode.GetString(bytes, 2, bytes.Length - 2),

        // With no mark, UTF-16 shows in the zero half of its first character.
        [> 0, 0, ..] => Encoding.Unicode.GetString(bytes),
        [0, > 0, ..] => Encoding.BigEndianUnicode.GetString(bytes),
        _ => utf8.GetString(bytes),
    };
}
