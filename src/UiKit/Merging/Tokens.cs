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
        var bytes = MemoryMarshal.AsBytes(text);
        for (; bytes.Length >= 8; bytes = bytes[8..]) hash = BitOperations.Crc32C(hash, BitConverter.ToUInt64(bytes));
        for (; bytes.Length >= 2; bytes = bytes[2..]) hash = BitOperations.Crc32C(hash, BitConverter.ToUInt16(bytes));
        return hash;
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
