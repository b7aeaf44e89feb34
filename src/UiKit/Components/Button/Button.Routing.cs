using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit;

// The asp-* attributes of MVC's anchor. They live in an object of their own, which a plain button never allocates.
public partial class Button
{
    private RouteProps? _route;

    /// <summary>The name of the action to link to, or to post to with <c>type="submit"</c>.</summary>
    [HtmlAttributeName("asp-action")]
    public string? AspAction { get => _route?.Action; set => Routed.Action = value; }

    /// <summary>The name of the MVC controller.</summary>
    [HtmlAttributeName("asp-controller")]
    public string? AspController { get => _route?.Controller; set => Routed.Controller = value; }

    /// <summary>The name of the area.</summary>
    [HtmlAttributeName("asp-area")]
    public string? AspArea { get => _route?.Area; set => Routed.Area = value; }

    /// <summary>The name of the Razor Page.</summary>
    [HtmlAttributeName("asp-page")]
    public string? AspPage { get => _route?.Page; set => Routed.Page = value; }

    /// <summary>The name of the page handler.</summary>
    [HtmlAttributeName("asp-page-handler")]
    public string? AspPageHandler { get => _route?.PageHandler; set => Routed.PageHandler = value; }

    /// <summary>The name of the route.</summary>
    [HtmlAttributeName("asp-route")]
    public string? AspRoute { get => _route?.Route; set => Routed.Route = value; }

    /// <summary>The URL fragment.</summary>
    [HtmlAttributeName("asp-fragment")]
    public string? AspFragment { get => _route?.Fragment; set => Routed.Fragment = value; }

    /// <summary>The URL scheme, which makes the URL absolute.</summary>
    [HtmlAttributeName("asp-protocol")]
    public string? AspProtocol { get => _route?.Protocol; set => Routed.Protocol = value; }

    /// <summary>The host name, which makes the URL absolute.</summary>
    [HtmlAttributeName("asp-host")]
    public string? AspHost { get => _route?.Host; set => Routed.Host = value; }

    /// <summary>Additional route values, each written as <c>asp-route-name="…"</c>.</summary>
    [HtmlAttributeName("asp-all-route-data", DictionaryAttributePrefix = "asp-route-")]
    public IDictionary<string, string> AspRouteValues
    {
        get => Routed.Values;
        set => Routed.Values = value ?? new Dictionary<string, string>();
    }

    private RouteProps Routed => _route ??= new();

    private protected override void Unshare() => _route = _route?.Copy();

    private string? Url()
    {
        if (_route is not { IsEmpty: false } to) return string.IsNullOrEmpty(Href) ? null : Href;
        if (!string.IsNullOrEmpty(Href))
        {
            throw new PropException("Button has both 'href' and an asp-* attribute. Keep one of them.");
        }

        var destination =
            new Destination(to.Area, to.Controller, to.Action, to.Page, to.PageHandler, to.Route, to.Fragment, to.Values);
        if (destination.IsAmbiguous)
        {
            throw new PropException(
                "Button can link to an action (asp-action, asp-controller), a page (asp-page, "
                + "asp-page-handler) or a route (asp-route), but only one.");
        }

        // Like an anchor, it has an empty URL when no route matches.
        return destination.UrlFrom(Context.Url, to.Protocol, to.Host) ?? "";
    }

    private sealed class RouteProps
    {
        public string? Action, Controller, Area, Page, PageHandler, Route, Fragment, Protocol, Host;

        public IDictionary<string, string> Values = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);

        public bool IsEmpty => Values.Count == 0
            && (Action ?? Controller ?? Area ?? Page ?? PageHandler ?? Route ?? Fragment ?? Protocol ?? Host) is null;

        public RouteProps Copy()
        {
            var copy = (RouteProps)MemberwiseClone();
            copy.Values = new Dictionary<string, string>(Values, StringComparer.OrdinalIgnoreCase);
            return copy;
        }
    }
}
