using System.Globalization;
using System.Security.Claims;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Routing;

namespace UiKit.Rendering;

/// <summary>
/// Says what goes into a cache key: the build, the component, and the parts of the request that its HTML may depend on.
/// </summary>
internal static class CacheKey
{
    /// <summary>
    /// The route values that say which page this is. Others, such as a tenant or a language, reach every link on it.
    /// </summary>
    private static readonly string[] PageRouteValues = ["area", "controller", "action", "page", "handler", "id"];

    /// <summary>For <see cref="UiRenderer.GetCacheKey"/>.</summary>
    public static string ForCaller(UiComponent component, UiKitHost host, HttpContext? http)
    {
        using var key = new ValueHasher(host, http?.RequestServices) { RunsSequences = true };
        try
        {
            AddComponent(key, component, host);
            if (http is not null) AddSite(key, http);
            return key.Finish();
        }
        catch (UnkeyableException error)
        {
            throw new PropException(
                $"{error.Message}, so it cannot go into a cache key. Pass plain data, such as an id and a timestamp.");
        }
    }

    /// <summary>
    /// For <see cref="CacheFragmentAttribute"/>.
    /// Whatever of the request is not in it, <see cref="RequestWatch"/> watches.
    /// </summary>
    public static string ForFragment(UiComponent component, CacheFragmentAttribute settings, UiKitHost host)
    {
        var (view, http) = (component.ViewContext, component.ViewContext.HttpContext);
        using var key = new ValueHasher(host, http.RequestServices);
        AddComponent(key, component, host);
        AddSite(key, http);
        key.Add("the port", http.Request.Host.Port);
        AddForm(key, view);
        if (!settings.SharedByUsers) AddUser(key, http.User);
        if (!settings.SharedByPages) AddPage(key, view);
        return key.Finish();
    }

    public static IEnumerable<KeyValuePair<string, object?>> SiteRouteValues(RouteValueDictionary values) =>
        values.ExceptBy(PageRouteValues, value => value.Key, StringComparer.OrdinalIgnoreCase);

    private static void AddComponent(ValueHasher key, UiComponent component, UiKitHost host)
    {
        // Any library of the app may hold a nested component or an overriding template.
        // Builds are deterministic, so equal code has equal ids.
        foreach (var assembly in host.Assemblies.Append(component.GetType().Assembly))
        {
            key.Add("the build", assembly.ManifestModule.ModuleVersionId.ToString());
        }

        key.Add("the build", host.Generation);
        key.Add("the culture", (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture.Name));
        key.Add(component.GetType().Name, component);
    }

    private static void AddSite(ValueHasher key, HttpContext http)
    {
        var request = http.Request;
        var place = (request.Scheme, request.Host.Host, request.PathBase.Value ?? "", RenderScope.Of(http).Alternate);
        key.Add("the request", place);
        AddByName(key, "route value", SiteRouteValues(request.RouteValues));
    }

    private static void AddForm(ValueHasher key, ViewContext view)
    {
        var prefix = view.ViewData.TemplateInfo.HtmlFieldPrefix;
        key.Add("the form", (prefix, view.FormContext?.CanRenderAtEndOfForm, view.FormContext?.HasAntiforgeryToken));
        var form = (view.ClientValidationEnabled, view.Html5DateRenderingMode, view.CheckBoxHiddenInputRenderMode);
        key.Add("the form", form);
        key.Add("the form", (view.ValidationMessageElement, view.ValidationSummaryMessageElement));
    }

    private static void AddUser(ValueHasher key, ClaimsPrincipal user)
    {
        foreach (var identity in user.Identities)
        {
            var who = (identity.IsAuthenticated, identity.AuthenticationType, identity.Name, identity.RoleClaimType);
            key.Add("the user", who);
            key.Add("the user", identity.Claims.Select(claim => (claim.Type, claim.Value)).ToArray());
        }
    }

    /// <summary>A template can read these with no way for UiKit to notice, so they are always keyed.</summary>
    private static void AddPage(ValueHasher key, ViewContext view)
    {
        key.Add("the path", view.HttpContext.Request.Path.Value);
        AddByName(key, "route value", view.RouteData.Values);
        AddByName(key, "ViewData entry", view.ViewData);
        foreach (var (name, entry) in view.ViewData.ModelState)
        {
            var errors = entry.Errors.Select(error => error.ErrorMessage).ToArray();
            var state = (name, entry.RawValue, entry.AttemptedValue, entry.ValidationState, errors);
            key.Add($"the ModelState entry '{name}'", state);
        }
    }

    private static void AddByName(ValueHasher key, string kind, IEnumerable<KeyValuePair<string, object?>> entries)
    {
        foreach (var (name, value) in entries.OrderBy(entry => entry.Key, StringComparer.Ordinal))
        {
            key.Add($"the {kind} '{name}'", (kind, name, value));
        }
    }
}
