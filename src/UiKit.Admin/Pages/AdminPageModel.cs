using System.Diagnostics.CodeAnalysis;
using UiKit.Data;

namespace UiKit.Admin;

/// <summary>
/// The model of a partial view that replaces the content of one of the admin's pages, or adds a page.
/// </summary>
[Experimental(Diagnostic)]
public sealed class AdminPageModel
{
    internal const string Diagnostic = "UIKITADMIN001";

    internal AdminPageModel(AdminRequest request, string title, string view, object? content) =>
        (Request, Title, DefaultView, Content) = (request, title, $"/UiKitAdmin/{view}.cshtml", content);

    /// <summary>The page's heading.</summary>
    public string Title { get; }

    /// <summary>The path of the admin's own partial view for this page, which yours can render.</summary>
    public string DefaultView { get; }

    /// <summary>
    /// The entity of a details page, or of an edit page that has not been posted. Otherwise it is null.
    /// </summary>
    public object? Record { get; internal init; }

    /// <summary>The rows of a list page. Otherwise it is null.</summary>
    public GridPage? Grid { get; internal init; }

    internal AdminRequest Request { get; }

    /// <summary>What <see cref="DefaultView"/> shows.</summary>
    internal object? Content { get; }

    /// <summary>The resource whose list the breadcrumbs lead to.</summary>
    internal Resource? Within { get; init; }

    internal string? OwnView { get; init; }

    /// <summary>Returns a query of the records of any entity type that the user may view.</summary>
    public IQueryable<T> Query<T>()
        where T : class => Request.Query<T>();

    /// <summary>Starts a widget's measure over the records of an entity type that the user may view.</summary>
    public Widgets.Measure<T> Measure<T>()
        where T : class => new AdminDashboard(Request).Measure<T>();
}

/// <summary>A page of a resource.</summary>
[Experimental(AdminPageModel.Diagnostic)]
public enum AdminPage
{
    /// <summary>The list.</summary>
    List,

    /// <summary>The page that shows one record.</summary>
    Details,

    /// <summary>The form for a new record.</summary>
    Create,

    /// <summary>The form for an existing record.</summary>
    Edit,

    /// <summary>The confirmation of a delete.</summary>
    Delete,
}
