using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;

namespace UiKit.Controls;

/// <summary>What a handler or a view may want to know about updates in place.</summary>
public static class UiUpdateExtensions
{
    /// <summary>Whether the view will be shown in a dialog, by <c>ui-dialog</c>.</summary>
    public static bool IsDialog(this HttpRequest request)
    {
        ArgumentNullException.ThrowIfNull(request);
        return Update.Of(request.HttpContext)?.Dialog is not null;
    }

    /// <summary>Whether a field with <c>ui-refresh</c> sent this post, which must then save nothing.</summary>
    public static bool IsRefresh(this HttpRequest request)
    {
        ArgumentNullException.ThrowIfNull(request);
        return RefreshFilter.IsRefresh(request);
    }

    /// <summary>
    /// The one-time id of this post, which is the same when it is sent again after a lost response.
    /// Save it with a new record under a unique index, and a retry cannot create a second one.
    /// </summary>
    /// <remarks>
    /// A form that is updated in place keeps its id until it is saved, even if it is edited between the attempts.
    /// For any other form the id comes from its antiforgery token and its values, so only an exact repeat has it.
    /// </remarks>
    /// <returns>Null if the post is neither an update nor has a token, or if nothing has read its form yet.</returns>
    public static Guid? SubmissionId(this HttpRequest request)
    {
        ArgumentNullException.ThrowIfNull(request);
        return Submissions.IdOf(request);
    }

    /// <summary>
    /// A list's address with the sort, filters and page that it had, if this request or its form came from there.
    /// Otherwise it is the address as given. Only the query is taken from the request, so it leads nowhere else.
    /// </summary>
    /// <param name="url">The handler's or the view's <c>Url</c>.</param>
    /// <param name="list">The list's own address, such as <c>Url.Action("Index")</c>.</param>
    public static string AsLeft(this IUrlHelper url, string? list)
    {
        ArgumentNullException.ThrowIfNull(url);
        if (string.IsNullOrEmpty(list))
        {
            throw new ArgumentException("The list has no address. Check that a route matches it.", nameof(list));
        }

        return Origins.Resume(url.Content(list), url.ActionContext.HttpContext.Request);
    }
}
