using System.Globalization;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;

namespace UiKit.Controls;

/// <summary>
/// The URL of a table or a grid. It reads the list's state, and makes links that change a part of it.
/// </summary>
/// <remarks>
/// A parameter's name is given without the list's prefix, and every other parameter is preserved.
/// Links are made without routing, which in Razor Pages would take <c>page</c> for a route value.
/// </remarks>
public sealed class TableUrl
{
    private const string PageName = "page";

    private readonly Pair[] _pairs;

    /// <summary>Creates the URL of a list.</summary>
    /// <param name="path">The escaped path, including the path base.</param>
    /// <param name="query">The escaped query string.</param>
    /// <param name="prefix">The prefix of the list's parameters, if it has one.</param>
    /// <param name="aliases">Former keys, each with the name that it is now read as.</param>
    public TableUrl(
        string path, string? query, string? prefix = null, IReadOnlyDictionary<string, string>? aliases = null)
    {
        // A browser would take a path that starts with two slashes for another host.
        (Path, Prefix) = (path is "" or ['/', '/', ..] ? "/." + path : path, prefix);
        List<Pair> pairs = [];
        foreach (var pair in new QueryStringEnumerable(query))
        {
            var (key, escapedKey) = (pair.DecodeName().ToString(), pair.EncodedName.ToString());
            if (aliases?.GetValueOrDefault(key) is { } present)
            {
                (key, escapedKey) = (KeyOf(present), Uri.EscapeDataString(KeyOf(present)));
            }

            pairs.Add(new(key, pair.DecodeValue().ToString(), $"{escapedKey}={pair.EncodedValue}"));
        }

        _pairs = [.. pairs];
    }

    /// <summary>The escaped path.</summary>
    public string Path { get; }

    /// <summary>The prefix of the list's parameters, or null.</summary>
    public string? Prefix { get; }

    /// <summary>
    /// The keys that no link or form passes on, such as one that opens a row. They include the prefix.
    /// </summary>
    public IReadOnlyList<string> TransientKeys { get; init; } = [];

    /// <summary>The requested page number, or 0 if there is no valid one.</summary>
    public int Page => NumberOf(PageName);

    /// <summary>The requested page size, or 0 if there is no valid one.</summary>
    public int Size => NumberOf("size");

    /// <summary>The requested sort, or null. The list must still check that it allows it.</summary>
    public TableSort? Sort => ValueOf("sort") is { } text ? TableSort.Parse(text) : null;

    /// <summary>Returns a parameter's key in the query string, which is its name with the list's prefix.</summary>
    public string KeyOf(string name) => Prefix is null ? name : $"{Prefix}-{name}";

    /// <summary>Returns a parameter's distinct values, without the empty ones that unused fields send.</summary>
    public IReadOnlyList<string> ValuesOf(string name) =>
        _pairs.Length == 0 ? [] : [.. ValuesAt(KeyOf(name)).Where(value => value != "").Distinct()];

    /// <summary>Returns a parameter's first value that is not empty, or null.</summary>
    public string? ValueOf(string name) => ValuesOf(name) is [var first, ..] ? first : null;

    /// <summary>Returns the keys and values that a GET form must send beside its own fields.</summary>
    /// <param name="names">The names of the form's fields.</param>
    public IEnumerable<KeyValuePair<string, string?>> Except(params IEnumerable<string> names) =>
        PairsExcept(names).Select(pair => KeyValuePair.Create(pair.Key, (string?)pair.Value));

    /// <summary>Returns the URL of the first page, without the given parameters.</summary>
    public string Without(params IEnumerable<string> names) => With([.. names.Select(name => (name, (string?)null))]);

    /// <summary>
    /// Returns the URL of the first page, with the given parameters replaced. A null value removes one.
    /// </summary>
    public string With(params (string Name, string? Value)[] changes)
    {
        ArgumentNullException.ThrowIfNull(changes);
        var url = new StringBuilder(Path);
        StringBuilder Next() => url.Append(url.Length == Path.Length ? '?' : '&');
        foreach (var pair in PairsExcept(changes.Select(change => change.Name).Append(PageName)))
        {
            Next().Append(pair.Escaped);
        }

        foreach (var (name, value) in changes)
        {
            if (value is null) continue;
            Next().Append(Uri.EscapeDataString(KeyOf(name))).Append('=').Append(Uri.EscapeDataString(value));
        }

        return url.ToString();
    }

    /// <summary>
    /// For reading rows. A post that has no parameter of the table's has those of the list that it was sent from.
    /// </summary>
    internal static TableUrl Requested(HttpRequest request, string? prefix)
    {
        var own = At(request, null, prefix, []);
        var isSilent = own is { Page: 0, Size: 0, Sort: null };
        return isSilent ? At(request, RenderedPage.SentFrom(request, view: null), prefix, []) : own;
    }

    /// <summary>For links. The response to a failed post has the post's URL, which is not the list's.</summary>
    internal static TableUrl Shown(HttpRequest request, TablePage? page)
    {
        if (page?.Url is { } own) return own;
        var isPost = !HttpMethods.IsGet(request.Method);
        var list = isPost ? RenderedPage.SentFrom(request, RenderedPage.Of(request.HttpContext).View) : null;
        return At(request, list, page?.Prefix, page?.TransientQueryNames ?? []);
    }

    internal IEnumerable<string> ValuesAt(string key) => _pairs.Where(pair => pair.Is(key)).Select(pair => pair.Value);

    internal string ToPage(int number) =>
        With((PageName, number == 1 ? null : number.ToString(CultureInfo.InvariantCulture)));

    internal string ToSize(int size) => With(("size", size.ToString(CultureInfo.InvariantCulture)));

    internal string ToSort(TableSort sort) => With(("sort", (sort.Descending ? "-" : "") + sort.Name));

    private static TableUrl At(HttpRequest request, string? url, string? prefix, IReadOnlyList<string> transient)
    {
        var parts = url?.Split('?', 2)
            ?? [(request.PathBase + request.Path).ToUriComponent(), request.QueryString.Value ?? ""];
        return new(parts[0], parts.ElementAtOrDefault(1), prefix) { TransientKeys = transient };
    }

    private IEnumerable<Pair> PairsExcept(IEnumerable<string> names)
    {
        if (_pairs.Length == 0) return [];
        string[] keys = [.. names.Select(KeyOf), .. TransientKeys];
        return _pairs.Where(pair => !Array.Exists(keys, pair.Is));
    }

    /// <summary>A number that is too large for an int gives the largest int.</summary>
    private int NumberOf(string name)
    {
        if (ValueOf(name) is not { } text || text.AsSpan().ContainsAnyExceptInRange('0', '9')) return 0;
        return int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : int.MaxValue;
    }

    private sealed record Pair(string Key, string Value, string Escaped)
    {
        public bool Is(string key) => Key.Equals(key, StringComparison.OrdinalIgnoreCase);
    }
}
