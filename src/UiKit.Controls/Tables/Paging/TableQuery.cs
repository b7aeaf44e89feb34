using System.Globalization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Primitives;

namespace UiKit.Controls;

/// <summary>
/// A table's state in the URL. It is read from the query alone and links are made without routing,
/// because in Razor Pages "page" is a route value, and routing would lose a name that is given twice.
/// </summary>
internal readonly struct TableQuery(string path, string query, string? prefix)
{
    private readonly Dictionary<string, StringValues> _values = QueryHelpers.ParseQuery(query);

    /// <summary>Names that no link passes on.</summary>
    public IReadOnlyList<string> Transient { get; init; } = [];

    public int Page => NumberOf("page");

    public int Size => NumberOf("size");

    public TableSort Sort => ValueOf("sort") is ['-', .. var name] ? new(name, Descending: true) : new(ValueOf("sort"));

    /// <summary>The names that say how the rows are shown, and not which.</summary>
    public string[] ViewKeys => [KeyOf("sort"), KeyOf("size")];

    /// <summary>
    /// For reading rows. A post that has no query of the table's has that of the list it was sent from.
    /// </summary>
    public static TableQuery Asked(HttpRequest request, string? prefix)
    {
        var own = At(request, null, prefix);
        var isSilent = own is { Page: 0, Size: 0, Sort.Name: "" };
        return isSilent ? At(request, RenderedPage.SentFrom(request, view: null), prefix) : own;
    }

    /// <summary>For links. The response to a failed post has the post's URL, which is not the list's.</summary>
    public static TableQuery Shown(HttpRequest request, string? prefix)
    {
        var isPost = !HttpMethods.IsGet(request.Method);
        var list = isPost ? RenderedPage.SentFrom(request, RenderedPage.Of(request.HttpContext).View) : null;
        return At(request, list, prefix);
    }

    public static TableQuery ForLinks(HttpRequest request, TablePage page) =>
        Shown(request, page.Prefix) with { Transient = page.TransientQueryNames };

    public StringValues ValuesAt(string key) => _values.GetValueOrDefault(key);

    public string ToPage(int number) =>
        With("page", number == 1 ? null : number.ToString(CultureInfo.InvariantCulture));

    public string ToSize(int size) => With("size", size.ToString(CultureInfo.InvariantCulture));

    public string ToSort(TableSort sort) => With("sort", (sort.Descending ? "-" : "") + sort.Name);

    private static TableQuery At(HttpRequest request, string? url, string? prefix) => url?.Split('?', 2) switch
    {
        null => new((request.PathBase + request.Path).ToUriComponent(), request.QueryString.Value ?? "", prefix),
        var parts => new(parts[0], parts.ElementAtOrDefault(1) ?? "", prefix),
    };

    private string KeyOf(string name) => prefix is null ? name : $"{prefix}-{name}";

    private string ValueOf(string name) => ValuesAt(KeyOf(name)).FirstOrDefault() ?? "";

    private int NumberOf(string name) => QueryNumbers.Read(ValueOf(name));

    /// <summary>
    /// This URL with one value replaced. Any change but the page's own returns to the first page.
    /// </summary>
    private string With(string name, string? value)
    {
        var (key, page) = (KeyOf(name), KeyOf("page"));
        var pairs = new List<string>();
        foreach (var pair in new QueryStringEnumerable(query))
        {
            var other = pair.DecodeName().Span;
            var isReplaced = other.Equals(key, StringComparison.OrdinalIgnoreCase)
                || other.Equals(page, StringComparison.OrdinalIgnoreCase)
                || Transient.Contains(other.ToString(), StringComparer.OrdinalIgnoreCase);
            if (!isReplaced) pairs.Add($"{pair.EncodedName}={pair.EncodedValue}");
        }

        if (value is not null) pairs.Add($"{Uri.EscapeDataString(key)}={Uri.EscapeDataString(value)}");

        // A browser would take a path that starts with two slashes for another host.
        var safe = path is "" or ['/', '/', ..] ? "/." + path : path;
        return pairs.Count == 0 ? safe : $"{safe}?{string.Join('&', pairs)}";
    }
}
