using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>A grid's state in a URL. Names are given without the grid's prefix, and all else is kept.</summary>
internal sealed class GridUrl
{
    public const string Search = "q";
    public const string Sort = "sort";
    public const string Page = "page";
    public const string Size = "size";
    public const string Export = "export";
    public const string View = "view";
    public const string Columns = "columns";
    public const string Select = "select";
    public const string Row = "row";

    /// <summary>Asks for the choices of text filters, however many rows must be read to find them.</summary>
    public const string Choices = "ui-choices";

    public static readonly string[] OwnNames = [Search, Sort, Page, Size, Export, View, Columns, Select, Row, Choices];

    /// <summary>What no link or form of the grid's passes on.</summary>
    public static readonly string[] Passing = [Export, Select, Row, Choices];

    private readonly List<KeyValuePair<string, string?>> _pairs = [];
    private readonly string? _prefix;

    public GridUrl(HttpRequest request, string? query, Declaration grid)
    {
        var path = (request.PathBase + request.Path).ToUriComponent();

        // A browser would take a path that starts with two slashes for another host.
        (Path, _prefix) = (path is "" or ['/', '/', ..] ? "/." + path : path, grid.Prefix);
        foreach (var pair in new QueryStringEnumerable(query))
        {
            var key = pair.DecodeName().ToString();
            var name = grid.Aliases.TryGetValue(key, out var present) ? KeyOf(present) : key;
            _pairs.Add(new(name, pair.DecodeValue().ToString()));
        }
    }

    public string Path { get; }

    public string Query => QueryString.Create(_pairs).Value ?? "";

    public static TableSort SortOf(string text) => text is ['-', .. var name] ? new(name, Descending: true) : new(text);

    public string KeyOf(string name) => _prefix is null ? name : $"{_prefix}-{name}";

    /// <summary>Without those that are empty, as a form sends its unused fields.</summary>
    public string[] ValuesOf(string name)
    {
        var key = KeyOf(name);
        return [.. _pairs.Where(pair => Is(pair, key) && pair.Value != "").Select(pair => pair.Value!).Distinct()];
    }

    public string? ValueOf(string name) => ValuesOf(name).FirstOrDefault();

    public int NumberOf(string name) => QueryNumbers.Read(ValueOf(name));

    /// <summary>What a form that has fields of these names must send beside them.</summary>
    public IEnumerable<KeyValuePair<string, string?>> Except(params IEnumerable<string> names)
    {
        string[] keys = [.. names.Concat(Passing).Select(KeyOf)];
        return _pairs.Where(pair => !Array.Exists(keys, key => Is(pair, key)));
    }

    /// <summary>The first page, with none of these.</summary>
    public string Without(params IEnumerable<string> names) => Path + QueryString.Create(Except(names.Append(Page)));

    /// <summary>The first page, with these in place of what they were. Null removes one.</summary>
    public string With(params (string Name, string? Value)[] changes)
    {
        var added = changes.Where(change => change.Value is not null)
            .Select(change => KeyValuePair.Create(KeyOf(change.Name), change.Value));
        return Path + QueryString.Create(Except(changes.Select(change => change.Name).Append(Page)).Concat(added));
    }

    private static bool Is(KeyValuePair<string, string?> pair, string key) =>
        pair.Key.Equals(key, StringComparison.OrdinalIgnoreCase);
}
