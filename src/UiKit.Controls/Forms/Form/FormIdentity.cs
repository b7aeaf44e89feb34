using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Primitives;

namespace UiKit.Controls;

/// <summary>
/// Tells whether a post came from this form, whose text and errors it then shows.
/// Within one view, forms differ by their id, or else by where the view sends them, or else by their order.
/// From another view, the post belongs to the form that would be sent to the same URL.
/// </summary>
internal sealed class FormIdentity
{
    private readonly Destination _destination;
    private readonly string? _action;
    private readonly Place _place;
    private readonly string _name;

    public FormIdentity(string? id, Destination to, string? action, RenderedPage page)
    {
        (_destination, _action) = (to, action);
        string?[] steps = [to.Area, to.Controller, to.Action, to.Page, to.Handler, to.Route, action];
        var values = (to.Values ?? new Dictionary<string, string>())
            .Where(value => !string.IsNullOrEmpty(value.Value))
            .OrderBy(value => value.Key, StringComparer.Ordinal);
        _name = id ?? string.Join('/', steps.OfType<string>()) + QueryString.Create(values!);
        _place = id is null ? new(page.View, page.Count("=" + _name), page.Count(PathOf(_name))) : new(page.View, 0, 0);
    }

    public Marker Marker => new(Marker.Form, $"{_place}", _name);

    public bool Sent(Marker sender, HttpRequest request, IUrlHelper url)
    {
        var theirs = Place.Parse(sender.Detail);
        var hasDestination = _destination.IsRouted || _action is not null;
        if (theirs is null || theirs.View.Length == 0 || _place.View.Length == 0)
        {
            // A fragment, or a page of 0.2, may be any part of any view.
            return sender.Name == _name || (!_place.HasId && hasDestination && LeadsTo(request, url));
        }

        if (theirs.View != _place.View) return sender.Name == _name || LeadsTo(request, url);
        if (sender.Name == _name) return theirs.AmongEqual == _place.AmongEqual;
        if (theirs.HasId || _place.HasId) return false;
        if (PathOf(sender.Name) != PathOf(_name)) return hasDestination && LeadsTo(request, url);

        // A value such as a return URL is often missing the second time.
        var (sent, own) = (ValuesOf(sender.Name), ValuesOf(_name));
        return theirs.AmongAlike == _place.AmongAlike
            && own.All(value => !sent.TryGetValue(value.Key, out var other) || other == value.Value);
    }

    private static string PathOf(string name) => name.Split('?')[0];

    private static Dictionary<string, StringValues> ValuesOf(string name) =>
        QueryHelpers.ParseQuery(name[PathOf(name).Length..]);

    private bool LeadsTo(HttpRequest request, IUrlHelper url)
    {
        var routed = _destination.IsRouted ? url.WithExactValues(_destination.UrlFrom(url)) : "";
        var href = _action is null ? routed : url.Content(_action);
        var asked = (request.PathBase + request.Path).ToUriComponent() + request.QueryString;
        if (href is null
            || !Uri.TryCreate("http://localhost" + asked, UriKind.Absolute, out var here)
            || !Uri.TryCreate(here, href, out var target))
        {
            return false;
        }

        var query = QueryHelpers.ParseQuery(target.Query);
        query.Remove(ExactRouteValues.SignatureName);
        var path = here.AbsolutePath.TrimEnd('/');
        return target.AbsolutePath.TrimEnd('/').Equals(path, StringComparison.OrdinalIgnoreCase)
            && query.All(value => request.Query[value.Key] == value.Value)
            && query.GetValueOrDefault("handler") == request.Query["handler"];
    }

    /// <param name="View">See <see cref="RenderedPage.View"/>.</param>
    /// <param name="AmongEqual">Its number among the forms with the same destination; 0 if it has an id.</param>
    /// <param name="AmongAlike">The same, whatever their route values.</param>
    private sealed record Place(string View, int AmongEqual, int AmongAlike)
    {
        public bool HasId => AmongEqual == 0;

        /// <summary>Null for a page of 0.2.</summary>
        public static Place? Parse(string detail) =>
            detail.Split(',', 3) is [var view, var equal, var alike]
            && int.TryParse(equal, out var amongEqual)
            && int.TryParse(alike, out var amongAlike)
                ? new(view, amongEqual, amongAlike)
                : null;

        public override string ToString() => View.Length == 0 ? "" : $"{View},{AmongEqual},{AmongAlike}";
    }
}
