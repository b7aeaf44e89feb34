using System.Numerics;
using System.Runtime.InteropServices;

namespace UiKit.Merging;

/// <summary>Splitting and hashing of class names.</summary>
internal static class Tokens
{
    /// <summary>What separates classes in HTML.</summary>
    public static readonly char[] Whitespace = [' ', '\t', '\n', '\r', '\f'];

    /// <summary>For fixed-size caches only, where a collision costs a miss and nothing more.</summary>
    public static uint Hash(ReadOnlySpan<char> text)
    {
        var hash = (uint)text.Length;
        if (text.Length < 4)
        {
            return text.IsEmpty
                ? 0
                : BitOperations.Crc32C(hash, (uint)(text[0] | (text[text.Length / 2] << 8) | (text[^1] << 16)));
        }

        // Up to 20 characters are read in five overlapping steps whatever their number,
        // since a loop's end would be mispredicted.
        var bytes = MemoryMarshal.AsBytes(text);
        var last = bytes.Length - 8;
        for (var step = 0; step <= 4; step++)
        {
            hash = BitOperations.Crc32C(hash, BitConverter.ToUInt64(bytes[(int)(((long)last * step) >> 2)..]));
        }

        for (var offset = 8; last > 32 && offset < last; offset += 8)
        {
            hash = BitOperations.Crc32C(hash, BitConverter.ToUInt64(bytes[offset..]));
        }

        return hash;
    }

    /// <summary>The index of the last white space, or -1.</summary>
    public static int LastGap(ReadOnlySpan<char> text)
    {
        var gap = text.LastIndexOfAnyInRange('\t', ' ');
        while (gap >= 0 && text[gap] is not (' ' or '\t' or '\n' or '\r' or '\f'))
        {
            gap = text[..gap].LastIndexOfAnyInRange('\t', ' ');
        }

        return gap;
    }

    /// <summary>The first <paramref name="separator"/> outside brackets and parentheses, or -1.</summary>
    public static int IndexOfOuter(string text, char separator, int start = 0)
    {
        var depth = 0;
        for (var i = start; i < text.Length; i++)
        {
            var c = text[i];
            if (c == separator && depth == 0) return i;
            if (c is '[' or '(') depth++;
            else if (c is ']' or ')') depth--;
        }

        return -1;
    }

    public static List<string> SplitOuter(string text, char separator)
    {
        var parts = new List<string>();
        var start = 0;
        for (int end; (end = IndexOfOuter(text, separator, start)) >= 0; start = end + 1) parts.Add(text[start..end]);
        parts.Add(text[start..]);
        return parts;
    }
}
