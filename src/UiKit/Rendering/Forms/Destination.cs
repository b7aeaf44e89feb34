using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;

namespace UiKit;

/// <summary>Where the <c>asp-*</c> props of a button, a link or a form lead.</summary>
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

    /// <summary>Whether it names more than one of an action, a page and a route.</summary>
    public bool IsAmbiguous => IsAction ? IsPage || Route is not null : IsPage && Route is not null;

    /// <summary>Its names, for a message.</summary>
    public string Name => string.Join('/', new[] { Controller, Action, Page, Route }.OfType<string>());

    /// <summary>Null if no route matches.</summary>
    public string? UrlFrom(IUrlHelper url, string? protocol = null, string? host = null)
    {
        var values = new RouteValueDictionary((object?)Values);
        if (Area is not null) values["area"] = Area;
        return UrlFrom(url, values, protocol, host);
    }

    /// <summary>With other route values in place of its own and its area.</summary>
    public string? UrlFrom(IUrlHelper url, RouteValueDictionary values, string? protocol = null, string? host = null)
    {
        if (IsPage) return url.Page(Page, Handler, values, protocol, host, Fragment);
        if (Route is not null) return url.RouteUrl(Route, values, protocol, host, Fragment);
        return url.Action(Action, Controller, values, protocol, host, Fragment);
    }
}
