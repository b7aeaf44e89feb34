using System.Text;

namespace UiKit.Tailwind;

/// <summary>Reads files as editors save them, and writes them without disturbing a build.</summary>
internal static class TextFiles
{
    private static readonly UTF8Encoding StrictUtf8 = new(false, throwOnInvalidBytes: true);

    /// <summary>
    /// Classes are nearly always ASCII, so a source file in an old code page is read as well as it can be.
    /// If it cannot be read at all, the text says why.
    /// </summary>
    public static bool TryRead(string path, out string text)
    {
        var bytes = Read(path, Limits.FileMegabytes, out var reason);
        text = bytes is null ? reason : Decode(bytes, Encoding.UTF8);
        return bytes is not null;
    }

    public static byte[] ReadOrRefuse(string path, int megabytes) =>
        Read(path, megabytes, out var reason) ?? throw new StyleException(path, 1, reason);

    /// <summary>A stylesheet's text is served, so nothing in it may be guessed.</summary>
    public static string ReadExactly(string path)
    {
        var bytes = ReadOrRefuse(path, Limits.FileMegabytes);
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

    private static byte[]? Read(string path, int megabytes, out string reason)
    {
        reason = $"It is over the limit of {megabytes} MB.";
        try
        {
            var file = new FileInfo(path);
            if (file.LinkTarget is not null) file = (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;

            // A pipe and a device have no length, and reading one might never end.
            if (file.Length == 0) return [];
            return Limits.IsOver(file.Length, megabytes) ? null : File.ReadAllBytes(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            reason = $"It cannot be read: {error.Message}";
            return null;
        }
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
