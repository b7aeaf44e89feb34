namespace UiKit;

/// <summary>The gallery's settings.</summary>
public sealed class PreviewOptions
{
    /// <summary>Where the gallery is.</summary>
    public string Route { get; set; } = "/previews";

    /// <summary>
    /// Serves it in every environment. Add <c>RequireAuthorization()</c> if it is not for the public.
    /// </summary>
    public bool AllowOutsideDevelopment { get; set; }

    /// <summary>
    /// The app's stylesheets, such as <c>~/site.css</c>, for the default frame.
    /// Unless there is one, it links the one that UiKit compiles.
    /// </summary>
    public IList<string> Stylesheets { get; } = [];

    /// <summary>A layout of the app's for scenarios that choose none, instead of the default frame.</summary>
    public string? Layout { get; set; }
}
