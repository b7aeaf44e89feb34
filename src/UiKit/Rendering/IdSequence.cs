using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace UiKit.Rendering;

/// <summary>
/// Hands out ids. A page's follow from its URL, so the same page is the same bytes.
/// A fragment's are random, since it may be fetched into one page any number of times.
/// </summary>
internal sealed class IdSequence(string prefix)
{
    /// <summary>The key in <see cref="HttpContext.Items"/> that marks a response as part of a page.</summary>
    public static readonly object FragmentMark = new();

    /// <summary>Stands for the ids' prefix in HTML that one of MVC's cache tags keeps.</summary>
    public const string TagPlaceholder = "ui-cached-5c1f09e7b3d2";

    private int _count;

    public static IdSequence For(HttpContext http)
    {
        var request = http.Request;
        var bytes = IsFragment(http)
            ? RandomNumberGenerator.GetBytes(5)
            : SHA256.HashData(Encoding.UTF8.GetBytes($"{request.PathBase}{request.Path}{request.QueryString}"));
        return new("ui-" + Convert.ToHexStringLower(bytes, 0, 5));
    }

    /// <summary>A placeholder as long as <see cref="TagPlaceholder"/> that no other cache has, since cached HTML may hold content from an outer one.</summary>
    public static string NewPlaceholder() => "ui-cached-" + RandomNumberGenerator.GetHexString(12, lowercase: true);

    public string Next() => $"{prefix}-{Interlocked.Increment(ref _count)}";

    /// <summary>Gives cached HTML ids of this sequence, each time it is shown.</summary>
    public string Place(string cached, string placeholder) =>
        cached.Contains(placeholder, StringComparison.Ordinal) ? cached.Replace(placeholder, Next(), StringComparison.Ordinal) : cached;

    private static bool IsFragment(HttpContext http)
    {
        var headers = http.Request.Headers;
        var destination = headers["Sec-Fetch-Dest"].ToString();
        if (destination is "document" or "iframe") return false;
        if (http.Items.ContainsKey(FragmentMark) || !(HttpMethods.IsGet(http.Request.Method) || HttpMethods.IsHead(http.Request.Method))) return true;
        if (headers.ContainsKey("Turbo-Frame")) return true;

        // Turbo Drive and boosted links fetch a whole page that replaces this one.
        if (headers.ContainsKey("X-Turbo-Request-Id") || headers.ContainsKey("HX-Boosted")) return false;
        return destination == "empty" || headers.ContainsKey("HX-Request") || headers.ContainsKey("X-Requested-With");
    }
}
