using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace UiKit.Controls;

/// <summary>A request from the script that updates a page in place, and what has happened to it so far.</summary>
internal sealed class Update(HttpRequest request)
{
    /// <summary>
    /// In a request, "page", or "dialog" and its <see cref="DialogShape"/>.
    /// In a response, it says that this is the handler's own result, and not that of a filter or of middleware.
    /// </summary>
    public const string Header = "UI-Update";

    /// <summary>In a request: the form is only to be shown again.</summary>
    public const string RefreshHeader = "UI-Refresh";

    /// <summary>In a request: the page's URL.</summary>
    public const string PageHeader = "UI-Page";

    /// <summary>In a response: where a redirect would have led.</summary>
    public const string LocationHeader = "UI-Location";

    /// <summary>In a response: the status that the redirect had.</summary>
    public const string StatusHeader = "UI-Status";

    /// <summary>In a response: the method that arrived, which a proxy's redirect may have changed.</summary>
    public const string MethodHeader = "UI-Method";

    /// <summary>In a response: a cause that the status does not tell.</summary>
    public const string ProblemHeader = "UI-Problem";

    /// <summary>In a request: the whole page is wanted, and not only its regions.</summary>
    public const string WholeHeader = "UI-Whole";

    /// <summary>In a request: the post's one-time id.</summary>
    public const string SubmissionHeader = "UI-Submission";

    /// <summary>Null unless the view is to be shown in a dialog.</summary>
    public DialogShape? Dialog { get; } =
        request.Headers[Header].ToString().Split(' ', 2) is ["dialog", .. var rest]
            ? DialogShape.Parse(rest.FirstOrDefault() ?? "") ?? new()
            : null;

    public bool IsRefresh { get; } = request.Headers.ContainsKey(RefreshHeader);

    public bool IsWhole { get; } = request.Headers.ContainsKey(WholeHeader);

    /// <summary>Whether the handler ran to its end.</summary>
    public bool HasRun { get; set; }

    /// <summary>The status of the handler's own result, once that has been executed.</summary>
    public int? OwnStatus { get; set; }

    /// <summary>The posted names that MVC has bound.</summary>
    public HashSet<string> BoundNames { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The context of the result's own view.</summary>
    public ViewContext? View { get; set; }

    /// <summary>What that view wrote, if it then named a layout of its own.</summary>
    public string? ViewHtml { get; set; }

    /// <summary>What TempData held before that layout could take its toasts.</summary>
    public (string Key, object? Value)[] TempData { get; set; } = [];

    /// <summary>Whether the request has failed, and is being run again for the app's error page.</summary>
    public static bool IsErrorPage(HttpContext http) => http.Features.Get<IExceptionHandlerFeature>() is not null
        || http.Features.Get<IStatusCodeReExecuteFeature>() is not null;

    /// <summary>Null for any other request.</summary>
    public static Update? Of(HttpContext http) => http.Features.Get<Update>();
}
