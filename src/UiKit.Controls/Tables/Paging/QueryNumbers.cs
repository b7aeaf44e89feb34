using System.Globalization;

namespace UiKit.Controls;

/// <summary>Reads a page's number or size from a query string.</summary>
internal static class QueryNumbers
{
    /// <summary>0 if it is no number, and the greatest int if it is greater.</summary>
    public static int Read(string? text)
    {
        if (string.IsNullOrEmpty(text) || text.AsSpan().ContainsAnyExceptInRange('0', '9')) return 0;
        return int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : int.MaxValue;
    }
}
