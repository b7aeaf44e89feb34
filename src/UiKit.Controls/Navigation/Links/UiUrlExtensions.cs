using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Mvc;

namespace UiKit.Controls;

/// <summary>Makes URLs for records whose keys are free text.</summary>
public static class UiUrlExtensions
{
    /// <summary>
    /// Makes sure that a URL's route values reach the handler exactly, as in
    /// <c>Url.WithExactValues(Url.Action("Details", new { id = "INV/2026/1" }))</c>.
    /// </summary>
    /// <remarks>
    /// ASP.NET Core gives a handler <c>a%2Fb</c> for the route value <c>a/b</c>, and a browser removes <c>..</c>.
    /// Such a value is escaped in another way, and the URL is signed. Any other URL is returned as it is.
    /// Grids, <c>ui-form</c>, menu items and confirmations do this themselves.
    /// </remarks>
    /// <param name="url">The handler's or the view's <c>Url</c>.</param>
    /// <param name="generated">A path that routing has made, with any query string.</param>
    [return: NotNullIfNotNull(nameof(generated))]
    public static string? WithExactValues(this IUrlHelper url, string? generated)
    {
        ArgumentNullException.ThrowIfNull(url);
        return generated is null ? null : ExactRouteValues.Protect(generated, url.ActionContext.HttpContext);
    }
}
