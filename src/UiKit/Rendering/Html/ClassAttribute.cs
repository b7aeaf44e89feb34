using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;

namespace UiKit.Rendering;

/// <summary>
/// The one place where a class attribute is written. The most recent are kept, in a table of fixed size.
/// </summary>
internal static class ClassAttribute
{
    private const int Size = 1024;
    private const int LongestUsual = 2048;

    /// <summary>Longer attributes, such as that of a grid's table, have this many places of their own.</summary>
    private const int LongPlaces = 128;
    private const int LongestCached = 16_000;

    private static readonly Entry?[] Recent = new Entry?[Size + LongPlaces];

    /// <summary>The attribute with a space before it, or nothing if there are no classes.</summary>
    public static string For(string classes, HtmlEncoder encoder)
    {
        if (classes.Length == 0) return "";

        // Class strings come out of caches, so their identity stands for their text.
        var (isLong, hash) = (classes.Length > LongestUsual / 2, RuntimeHelpers.GetHashCode(classes));
        ref var entry = ref Recent[isLong ? Size + (hash & (LongPlaces - 1)) : hash & (Size - 1)];
        if (entry is { } known && ReferenceEquals(known.Classes, classes) && known.Encoder == encoder)
        {
            return known.Html;
        }

        var html = $" class=\"{MarkupWriter.Encode(classes, encoder)}\"";
        if (html.Length <= (isLong ? LongestCached : LongestUsual)) entry = new(classes, encoder, html);
        return html;
    }

    private sealed record Entry(string Classes, HtmlEncoder Encoder, string Html);
}
