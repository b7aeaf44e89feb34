using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Mvc;

namespace UiKit.Controls;

/// <summary>Extension methods that create URLs for records whose keys are free text.</summary>
public static class UiUrlExtensions
{
    /// <summary>
    /// Encodes a URL so that its route values reach the action unchanged, as in
    /// <c>Url.WithExactValues(Url.Action("Details", new { id = "INV/2026/1" }))</c>.
    /// </summary>
    /// <remarks>
    /// ASP.NET Core gives a handler <c>a%2Fb</c> for the route value <c>a/b</c>, and a browser removes <c>..</c>.
    /// Such a value is escaped in another way, and the URL is signed. Any other URL is returned as it is.
    /// Grids, <c>ui-form</c>, menu items and confirmations do this themselves.
    /// </remarks>
    /// <param name="url">The <c>Url</c> of the controller, page or view.</param>
    /// <param name="generated">A path that routing has made, with any query string.</param>
    [return: NotNullIfNotNull(nameof(generated))]
    public static string? WithExactValues(this IUrlHelper url, string? generated)
    {
        ArgumentNullException.ThrowIfNull(url);
        return generated is null ? null : ExactRouteValues.Protect(generated, url.ActionContext.HttpContext);
    }
}
