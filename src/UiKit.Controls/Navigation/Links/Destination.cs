using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;

namespace UiKit.Controls;

/// <summary>Where the <c>asp-*</c> props of a link or a form lead.</summary>
internal readonly record struct Destination(
    string? Area,
    string? Controller,
    string? Action,
    string? Page,
    string? Handler,
    string? Route,
    string? Fragment,
    IDictionary<string, string>? Values)
{
    public bool IsAction => (Action ?? Controller) is not null;

    public bool IsPage => (Page ?? Handler) is not null;

    public bool IsRouted => IsAction || IsPage || (Route ?? Area ?? Fragment) is not null || Values?.Count > 0;

    /// <summary>Null if no route matches.</summary>
    public string? ResolveUrl(IUrlHelper url) => url.WithExactValues(RoutedUrl(url));

    private string? RoutedUrl(IUrlHelper url)
    {
        var values = new RouteValueDictionary((object?)Values);
        if (Area is not null) values["area"] = Area;
        if (IsPage) return url.Page(Page, Handler, values, protocol: null, host: null, Fragment);
        if (Route is not null) return url.RouteUrl(Route, values, protocol: null, host: null, Fragment);
        return url.Action(Action, Controller, values, protocol: null, host: null, Fragment);
    }
}
