namespace UiKit;

/// <summary>Options for the preview gallery.</summary>
public sealed class PreviewOptions
{
    /// <summary>The path of the gallery.</summary>
    public string Route { get; set; } = "/previews";

    /// <summary>
    /// Serves the gallery in every environment. Add <c>RequireAuthorization()</c> if it should not be public.
    /// </summary>
    public bool AllowOutsideDevelopment { get; set; }

    /// <summary>
    /// The app's stylesheets for the default preview frame, such as <c>~/site.css</c>.
    /// By default, the frame links the stylesheet that UiKit compiles.
    /// </summary>
    public IList<string> Stylesheets { get; } = [];

    /// <summary>The app's layout to use instead of the default frame, for scenarios that do not choose one.</summary>
    public string? Layout { get; set; }
}
