using System.Security.Cryptography;
using System.Text;
using static UiKit.Tailwind.CssTokens;

namespace UiKit.Tailwind;

/// <summary>
/// Keeps relative URLs working in the output, which is served from /_uikit/{fingerprint}/.
/// One means the file beside its stylesheet if that is in wwwroot or a package, and otherwise what it would in wwwroot.
/// </summary>
internal sealed class CssUrls(string webRoot)
{
    private const string InPackage = "uikit-file:";

    /// <summary>The files from packages, by the names that they are served under.</summary>
    public SortedDictionary<string, string> Files { get; } = new(StringComparer.Ordinal);

    /// <summary>For Tailwind's output, in which every relative URL is as from wwwroot.</summary>
    public static string Served(string css) => Change(css, url =>
    {
        if (url.StartsWith(InPackage, StringComparison.Ordinal)) return "files/" + url[InPackage.Length..];
        if (!IsRelative(url)) return url;
        while (url is ['.', '/', ..] or ['.', '.', '/', ..]) url = url.Split('/', 2)[1];
        return "../../" + url;
    });

    public string FromWebRoot(string css, string stylesheet) =>
        Change(css, url => IsRelative(url) ? Rebase(url, stylesheet) : url);

    private static bool IsRelative(string url)
    {
        var end = url.AsSpan().IndexOfAny(":/?#");
        return url is not ([] or ['/' or '#', ..]) && (end < 0 || url[end] != ':');
    }

    private static string Change(string css, Func<string, string> change)
    {
        var (changed, copied, functions) = (new StringBuilder(), 0, new Stack<string>());
        foreach (var (kind, start, end) in In(css))
        {
            if (kind == Kind.Open) functions.Push(css[start..end].ToLowerInvariant());
            if (kind == Kind.Close) functions.TryPop(out _);
            var takesUrl = functions.TryPeek(out var name)
                && name is "url(" or "image-set(" or "-webkit-image-set(";
            if (kind != Kind.Url && !(kind == Kind.String && takesUrl)) continue;
            changed.Append(css, copied, start - copied).Append(change(css[start..end].Trim()));
            copied = end;
        }

        return changed.Append(css, copied, css.Length - copied).ToString();
    }

    private string Rebase(string url, string stylesheet)
    {
        var length = url.AsSpan().IndexOfAny('?', '#') is >= 0 and var mark ? mark : url.Length;
        var written = Uri.UnescapeDataString(url[..length].Replace("\\", "", StringComparison.Ordinal));
        if (written.Contains('\0', StringComparison.Ordinal)) return url;
        var file = Path.GetFullPath(written, Path.GetDirectoryName(stylesheet)!);
        if (file.StartsWith(webRoot, StringComparison.Ordinal))
        {
            var names = file[webRoot.Length..].Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString);
            return string.Join('/', names) + url[length..];
        }

        var isInPackage = file.Split(Path.DirectorySeparatorChar).Contains("node_modules") && File.Exists(file);
        return isInPackage ? InPackage + Adopt(file) + url[length..] : url;
    }

    private string Adopt(string file)
    {
        var hash = Convert.ToHexStringLower(SHA256.HashData(TextFiles.ReadOrRefuse(file, Limits.AssetMegabytes)), 0, 8);
        var name = hash + string.Concat(Path.GetExtension(file).Where(c => c == '.' || char.IsAsciiLetterOrDigit(c)));
        Files[name] = file;
        return name;
    }
}
