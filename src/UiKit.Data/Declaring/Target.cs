using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>Where a column's link or a row's action leads, but for the row.</summary>
internal sealed record Target
{
    public string? Action { get; init; }

    public string? Controller { get; init; }

    public string? Page { get; init; }

    public string? Handler { get; init; }

    public string? Route { get; init; }

    public string? Fragment { get; init; }

    private Destination Destination => new(Area: null, Controller, Action, Page, Handler, Route, Fragment, Values: null);

    public static Target Of(LinkComponent link) => new()
    {
        Action = link.AspAction,
        Controller = link.AspController,
        Page = link.AspPage,
        Handler = link.AspPageHandler,
        Route = link.AspRoute,
        Fragment = link.AspFragment,
    };

    /// <summary>Null if no route matches.</summary>
    public string? UrlFor(RouteValueDictionary values, IUrlHelper url) => Destination.UrlFrom(url, values);

    public PropException Unmatched(IEnumerable<string> names) => new(
        $"No route matches the grid's '{Destination.Name}' with ({string.Join(", ", names)}). "
        + "Check the names, and that the route takes those values.");
}
