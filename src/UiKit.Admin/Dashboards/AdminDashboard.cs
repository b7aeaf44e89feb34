using UiKit.Widgets;

namespace UiKit.Admin;

/// <summary>Makes the measures of the home page's widgets, within one user's scope.</summary>
public sealed class AdminDashboard
{
    private readonly AdminRequest _request;

    internal AdminDashboard(AdminRequest request) => _request = request;

    /// <summary>The request, with its user and its services.</summary>
    public HttpContext HttpContext => _request.Http;

    /// <summary>Starts a measure over the records of an entity type that the user may view.</summary>
    /// <remarks>
    /// Its expressions read only the related records that the user may view. Its widgets are left out if the user
    /// may not view the type, or a field that it uses.
    /// </remarks>
    public Measure<T> Measure<T>()
        where T : class =>
        Widgets.Measure.Of(_request.Query<T>(), new ScopedMeasureRules(_request, _request.ResourceOf<T>()));

    /// <summary>Returns the URL of a record's details page, or null if the user may not open its type's pages.</summary>
    /// <param name="key">The values of its primary key.</param>
    public string? UrlOf<T>(params object?[] key)
        where T : class
    {
        var resource = _request.ResourceOf<T>();
        return _request.Access.Opens(resource) && resource.Key?.TextOf(key) is { } text
            ? _request.Urls.Of(resource, AdminUrls.Details, text)
            : null;
    }
}
