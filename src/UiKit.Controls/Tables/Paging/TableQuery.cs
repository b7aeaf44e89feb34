using System.Globalization;
using System.Numerics;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;

namespace UiKit.Controls;

/// <summary>
/// A table's state in the URL. It is read from the query alone and links are made without routing,
/// because in Razor Pages "page" is a route value, and routing would lose a name that is given twice.
/// </summary>
internal readonly struct TableQuery(HttpRequest request, string? prefix)
{
    public int Page => NumberOf("page");

    public int Size => NumberOf("size");

    public TableSort Sort => ValueOf("sort") is ['-', .. var name] ? new(name, Descending: true) : new(ValueOf("sort"));

    public string ToPage(int number) =>
        With("page", number == 1 ? null : number.ToString(CultureInfo.InvariantCulture));

    public string ToSize(int size) => With("size", size.ToString(CultureInfo.InvariantCulture));

    public string ToSort(TableSort sort) => With("sort", (sort.Descending ? "-" : "") + sort.Name);

    private string KeyOf(string name) => prefix is null ? name : $"{prefix}-{name}";

    private string ValueOf(string name) => request.Query[KeyOf(name)].FirstOrDefault() ?? "";

    /// <summary>0 if it is no number, and the greatest int if it is greater.</summary>
    private int NumberOf(string name) =>
        BigInteger.TryParse(ValueOf(name), NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? int.CreateSaturating(number)
            : 0;

    /// <summary>
    /// This address with one value replaced. Any change but the page's own returns to the first page.
    /// </summary>
    private string With(string name, string? value)
    {
        var (key, page) = (KeyOf(name), KeyOf("page"));
        var pairs = new List<string>();
        foreach (var pair in new QueryStringEnumerable(request.QueryString.Value))
        {
            var other = pair.DecodeName().Span;
            var isReplaced = other.Equals(key, StringComparison.OrdinalIgnoreCase)
                || other.Equals(page, StringComparison.OrdinalIgnoreCase);
            if (!isReplaced) pairs.Add($"{pair.EncodedName}={pair.EncodedValue}");
        }

        if (value is not null) pairs.Add($"{Uri.EscapeDataString(key)}={Uri.EscapeDataString(value)}");
        var path = (request.PathBase + request.Path).ToUriComponent();

        // A browser would take a path that starts with two slashes for another host.
        if (path is "" or ['/', '/', ..]) path = "/." + path;
        return pairs.Count == 0 ? path : $"{path}?{string.Join('&', pairs)}";
    }
}
