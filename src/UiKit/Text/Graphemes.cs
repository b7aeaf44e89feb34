using System.Globalization;

namespace UiKit.Text;

/// <summary>Shortens text without leaving half of an emoji, or a letter without its accent.</summary>
internal static class Graphemes
{
    /// <summary>The text, or as much of it as fits in that many UTF-16 units together with the ending.</summary>
    public static string Shorten(string text, int most, string ending = "…")
    {
        if (text.Length <= most) return text;
        var (room, end) = (most - ending.Length, 0);

        // One more character shows whether the last grapheme goes on.
        var start = text.AsSpan(0, Math.Min(text.Length, room + 2));
        while (end + StringInfo.GetNextTextElementLength(start[end..]) is var next && next <= room) end = next;
        return text[..end] + ending;
    }
}
