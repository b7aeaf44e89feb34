namespace UiKit.Rendering;

/// <summary>Keeps script out of attributes that a browser follows or loads.</summary>
internal static class Urls
{
    private const string Blocked = "about:invalid";

    public static bool HoldsUrl(string attribute) =>
        attribute is "href" or "src" or "action" or "formaction" or "poster" or "cite" or "data" or "xlink:href";

    /// <summary>URLs are often users' data, so a dangerous one is made inert and the page still renders.</summary>
    public static string Safe(string url) =>
        Starts(url, "javascript:") || Starts(url, "vbscript:")
        || (Starts(url, "data:") && !IsMedia(url))
            ? Blocked
            : url;

    // Browsers skip leading spaces and control characters, and tabs and line breaks anywhere.
    private static bool Starts(string url, string scheme)
    {
        var matched = 0;
        foreach (var c in url)
        {
            if (c < ' ' || (c == ' ' && matched == 0)) continue;
            if (char.ToLowerInvariant(c) != scheme[matched]) return false;
            if (++matched == scheme.Length) return true;
        }

        return false;
    }

    private static bool IsMedia(string url) =>
        Starts(url, "data:image/") || Starts(url, "data:audio/") || Starts(url, "data:video/");
}
