using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// The base class of components that take a URL, either as <c>href</c> or as the <c>asp-*</c> attributes of MVC's
/// anchor tag helper.
/// </summary>
public abstract class LinkComponent : UiComponent
{
    private IDictionary<string, string>? _routeValues;

    /// <summary>The URL. <c>~/</c> stands for the app's root.</summary>
    public string? Href { get; set; }

    /// <summary>The name of the action.</summary>
    public string? AspAction { get; set; }

    /// <summary>The name of the MVC controller.</summary>
    public string? AspController { get; set; }

    /// <summary>The name of the area.</summary>
    public string? AspArea { get; set; }

    /// <summary>The name of the Razor Page.</summary>
    public string? AspPage { get; set; }

    /// <summary>The name of the page handler.</summary>
    public string? AspPageHandler { get; set; }

    /// <summary>The name of the route.</summary>
    public string? AspRoute { get; set; }

    /// <summary>The URL fragment.</summary>
    public string? AspFragment { get; set; }

    /// <summary>Additional route values, each written as <c>asp-route-name="…"</c>.</summary>
    [HtmlAttributeName("asp-all-route-data", DictionaryAttributePrefix = "asp-route-")]
    public IDictionary<string, string> AspRouteValues
    {
        get => _routeValues ??= new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        set => _routeValues = value;
    }

    /// <summary>
    /// A parent renders a copy of each of its children, which knows itself in the parent's list by this.
    /// </summary>
    internal object Identity { get; } = new();

    internal bool HasUrl => !string.IsNullOrEmpty(Href) || Destination.IsRouted;

    private Destination Destination =>
        new(AspArea, AspController, AspAction, AspPage, AspPageHandler, AspRoute, AspFragment, _routeValues);

    /// <summary>Null if it has none.</summary>
    internal string? ResolveUrl(IUrlHelper url)
    {
        var destination = Destination;
        if (!destination.IsRouted) return string.IsNullOrEmpty(Href) ? null : url.Content(Href);

        if (destination.IsAmbiguous || !string.IsNullOrEmpty(Href))
        {
            throw new PropException(
                $"{GetType().Name} can have an href, an action, a page or a route, but only one of them.");
        }

        // MVC's anchor would have an empty URL, and a post to that would reach the wrong action.
        return url.WithExactValues(destination.UrlFrom(url)) ?? throw new PropException(
            $"No route matches {GetType().Name}'s '{destination.Name}'. "
            + "Check the names, and give each value that the route needs as asp-route-name.");
    }
}
