namespace UiKit.Admin;

/// <summary>Recognizes raster images by their first bytes. Only these are ever shown inline: SVG can run scripts.</summary>
internal static class Pictures
{
    public const string Accept = "image/png, image/jpeg, image/gif, image/webp, image/avif";
    public const string Names = "PNG, JPEG, GIF, WEBP, AVIF";

    /// <summary>How many bytes it takes to tell.</summary>
    private const int HeadLength = 12;

    /// <summary>Such as "png", which is both the media subtype and the extension; null for any other content.</summary>
    public static string? KindOf(ReadOnlySpan<byte> content) => content switch
    {
        { Length: < HeadLength } => null,
        [0x89, ..] when content[1..].StartsWith("PNG\r\n\u001A\n"u8) => "png",
        [0xFF, 0xD8, 0xFF, ..] => "jpeg",
        _ when content.StartsWith("GIF87a"u8) || content.StartsWith("GIF89a"u8) => "gif",
        _ when content.StartsWith("RIFF"u8) && content[8..].StartsWith("WEBP"u8) => "webp",
        _ when content[4..].StartsWith("ftypavif"u8) || content[4..].StartsWith("ftypavis"u8) => "avif",
        _ => null,
    };

    public static async Task<byte[]> HeadOfAsync(Stream content, CancellationToken aborted)
    {
        var head = new byte[HeadLength];
        return head[..await content.ReadAtLeastAsync(head, HeadLength, throwOnEndOfStream: false, aborted)];
    }
}
