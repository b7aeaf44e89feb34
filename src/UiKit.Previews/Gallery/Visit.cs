using Microsoft.AspNetCore.Http;
using UiKit.Rendering;

namespace UiKit.Previews;

/// <summary>One request for a page of the gallery: what every view needs.</summary>
internal class Visit(IReadOnlyList<Entry> entries, PreviewOptions options, HttpContext http)
{
    /// <summary>The cookie of UiKit.Controls' theme switch.</summary>
    private const string ThemeCookie = "ui-theme";

    protected Visit(Visit visit)
        : this(visit.Entries, visit.Options, visit.Scope.Http)
    {
    }

    public RenderScope Scope { get; } = RenderScope.Of(http);

    public IReadOnlyList<Entry> Entries => entries;

    public PreviewOptions Options => options;

    /// <summary>The first entry of each component.</summary>
    public IEnumerable<Entry> Components => entries.DistinctBy(entry => entry.Component);

    /// <summary>The gallery's URL, with no final slash.</summary>
    public string Root => http.Request.PathBase.ToUriComponent() + options.Route;

    /// <summary>"light" or "dark", as chosen with the app's switch; null follows the system.</summary>
    public string? AppTheme => AsTheme(http.Request.Cookies[ThemeCookie]);

    /// <summary>The theme that the URL asks a frame to have, whatever the app's.</summary>
    public string? AskedTheme => AsTheme(http.Request.Query["_theme"]);

    public string Direction => http.Request.Query["_dir"] == "rtl" ? "rtl" : "ltr";

    /// <summary>Whether what is shown has a main element of its own, and so cannot go inside another.</summary>
    public virtual bool IsWholePage => false;

    private static string? AsTheme(string? text) => text is "light" or "dark" ? text : null;
}
