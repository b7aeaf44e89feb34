using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>Makes each row's URL for one action, or for one column's link.</summary>
internal sealed class RowLink
{
    private readonly GridPage _page;
    private readonly IUrlHelper _url;
    private readonly Target _target;
    private readonly string? _href;
    private readonly int? _when;
    private readonly RouteValueDictionary _fixed = [];

    /// <summary>The route values that a row gives, by their places in it. Null is its whole key.</summary>
    private readonly Dictionary<string, int?> _places = new(StringComparer.OrdinalIgnoreCase) { ["id"] = null };

    private int? _idPlace;

    public RowLink(Column column, GridPage page, IUrlHelper url)
        : this(column.Link!, page, url, hasKey: column.LinkId is null)
    {
        if (column.LinkId is not null) _places["id"] = page.Shape.PlaceOf(column.LinkId);
    }

    public RowLink(RowAction action, GridPage page, IUrlHelper url)
        : this(Target.Of(action), page, url, hasKey: true)
    {
        _href = string.IsNullOrEmpty(action.Href) ? null : url.Content(action.Href);
        _when = string.IsNullOrEmpty(action.When) ? null : PlaceOf(action.When, typeof(bool));
        var posts = action.Post || !string.IsNullOrEmpty(action.Confirm);
        if (posts && page.State.Declared.Version is { } version)
        {
            _places[RowVersions.RouteName] = page.Shape.PlaceOf(version);
        }

        if (action.AspArea is not null) _fixed["area"] = action.AspArea;
        foreach (var (name, value) in action.AspRouteValues)
        {
            _places.Remove(name);
            if (value is not ['{', .. var source, '}']) _fixed[name] = value;
            else _places[name] = source == "id" ? null : PlaceOf(source);
        }

        // The key goes by one name.
        if (_places.Count(each => each.Value is null) > 1) _places.Remove("id");
    }

    private RowLink(Target target, GridPage page, IUrlHelper url, bool hasKey)
    {
        (_target, _page, _url) = (target, page, url);
        var names = page.State.Declared.Key.PartNames;
        foreach (var (place, name) in names.Index().Where(part => hasKey && names.Length > 1 && part.Item != ""))
        {
            _places[name] = place;
        }
    }

    private UrlPattern Pattern => field ??= new([.. _places.Keys], Route, _url.ActionContext.HttpContext);

    private int?[] Places => field ??= [.. _places.Values];

    /// <summary>-1 unless the route value <c>id</c> is some other value than the key.</summary>
    private int IdPlace => _idPlace ??= _places.GetValueOrDefault("id") ?? -1;

    /// <summary>Null if the row has none.</summary>
    public string? For(object?[] row, string key)
    {
        if (_when is { } when && row[when] is not true) return null;
        if (IdPlace >= 0 && row[IdPlace] is null) return null;
        if (_href is not null) return Filled(_href, row, key);

        var (values, count) = (new string[_places.Count], 0);
        var rowKey = _page.State.Declared.Key;
        foreach (var place in Places) values[count++] = place is null ? key : rowKey.TextAt(row, place.Value);
        return Pattern.For(values) ?? throw _target.Unmatched(_fixed.Keys.Concat(_places.Keys));
    }

    private string? Route(string[] own)
    {
        var values = new RouteValueDictionary(_fixed);
        foreach (var (name, value) in _places.Keys.Zip(own)) values[name] = value;
        return _url.WithExactValues(_target.UrlFor(values, _url));
    }

    private string Filled(string href, object?[] row, string key)
    {
        var location = href.Replace("{id}", Uri.EscapeDataString(key), StringComparison.Ordinal);
        foreach (var (name, value, _) in _page.State.Declared.RowValues)
        {
            var text = Uri.EscapeDataString(Scalars.TextOf(row[_page.Shape.PlaceOf(value)]));
            location = location.Replace($"{{{name}}}", text, StringComparison.Ordinal);
        }

        if (_url.WithExactValues(href) == href) location = _url.WithExactValues(location);

        // A component's attribute refuses a script, and a space would end a URL in a row's list of them.
        return GridCell.SafeUrl(location).Replace(" ", "%20", StringComparison.Ordinal);
    }

    private int PlaceOf(string name, Type? type = null)
    {
        var known = _page.State.Declared.RowValues.Where(each => type is null || each.Value.Type == type).ToList();
        return known.Find(each => each.Name == name)?.Value is { } value
            ? _page.Shape.PlaceOf(value)
            : throw new PropException(
                $"A row action needs the {type?.Name ?? "value"} '{name}'. Add RowValue(\"{name}\", …) to the grid, "
                + $"or use one of: {string.Join(", ", known.Select(each => each.Name))}.");
    }
}
