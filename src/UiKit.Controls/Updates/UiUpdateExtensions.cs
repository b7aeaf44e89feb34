using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;

namespace UiKit.Controls;

/// <summary>Extension methods for actions, page handlers and views that take part in updates in place.</summary>
public static class UiUpdateExtensions
{
    /// <summary>Returns whether the view will be shown in a dialog that <c>ui-dialog</c> opened.</summary>
    public static bool IsDialog(this HttpRequest request)
    {
        ArgumentNullException.ThrowIfNull(request);
        return Update.Of(request.HttpContext)?.Dialog is not null;
    }

    /// <summary>
    /// Returns whether a field with <c>ui-refresh</c> sent this request. If so, the handler must not save.
    /// </summary>
    public static bool IsRefresh(this HttpRequest request)
    {
        ArgumentNullException.ThrowIfNull(request);
        return RefreshFilter.IsRefresh(request);
    }

    /// <summary>
    /// Gets the id of this form submission, which stays the same when the user retries after a lost response.
    /// Save it with a new record under a unique index, so that a retry cannot create a duplicate.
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
    /// Adds content, such as hidden inputs, to the start of the first POST form that this response renders.
    /// </summary>
    /// <remarks>The form must be a <c>ui-form</c>, or a <c>form</c> in a view that imports these tag helpers.</remarks>
    public static void PrependToForm(this HttpResponse response, IHtmlContent content)
    {
        ArgumentNullException.ThrowIfNull(response);
        ArgumentNullException.ThrowIfNull(content);
        response.HttpContext.Features.Set(new PrependedContent(content));
    }

    /// <summary>
    /// Restores the sort, filters and page that a list had when the user left it, by adding them to its URL.
    /// </summary>
    /// <remarks>
    /// The URL is returned unchanged if the user did not come from that list.
    /// Only the query string is taken from the request, so the result is safe to redirect to.
    /// </remarks>
    /// <param name="url">The <c>Url</c> of the controller, page or view.</param>
    /// <param name="list">The URL of the list, such as <c>Url.Action("Index")</c>.</param>
    public static string AsLeft(this IUrlHelper url, string? list)
    {
        ArgumentNullException.ThrowIfNull(url);
        if (string.IsNullOrEmpty(list))
        {
            throw new ArgumentException("The list's URL is empty. Check that a route matches it.", nameof(list));
        }

        return Origins.Resume(url.Content(list), url.ActionContext.HttpContext.Request);
    }
}
