using System.Security.Claims;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Routing;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.Options;
using UiKit.Controls;
using UiKit.Data;

namespace UiKit.Admin;

/// <summary>One request to the admin: its user, its database and its URLs.</summary>
internal sealed class AdminRequest(ActionContext action, DbContext db, Catalog catalog, AdminUrls urls)
{
    public ActionContext Action => action;

    public HttpContext Http => action.HttpContext;

    public DbContext Db => db;

    public Catalog Catalog => catalog;

    public AdminUrls Urls => urls;

    public IUrlHelper UrlHelper => Service<IUrlHelperFactory>().GetUrlHelper(action);

    public Access Access { get; set; } = null!;

    public AdminWords Words => field ??= Service<AdminWords>();

    public TimeZoneInfo Zone =>
        field ??= Service<IOptions<UiKitDataOptions>>().Value.TimeZone?.Invoke(Http) ?? TimeZoneInfo.Utc;

    /// <summary>Formats values that are already on the user's clock, and so converts none.</summary>
    public GridContext Reader =>
        field ??= new(Http.RequestServices) { User = Http.User, UICulture = Thread.CurrentThread.CurrentUICulture };

    public Titles Titles => field ??= new(this);

    public StoredFiles Files => field ??= new(this);

    /// <summary>Null for an anonymous user.</summary>
    public string? UserId => Http.User.FindFirstValue(ClaimTypes.NameIdentifier) ?? Http.User.Identity?.Name;

    public CancellationToken Aborted => Http.RequestAborted;

    public bool IsPost => HttpMethods.IsPost(Http.Request.Method);

    private ITempDataDictionary TempData => Service<ITempDataDictionaryFactory>().GetTempData(Http);

    public TService Service<TService>()
        where TService : notnull => Http.RequestServices.GetRequiredService<TService>();

    /// <summary>That of a tracked record's own type, which may be derived from the one in the URL.</summary>
    public Resource ResourceOf(object record) => catalog.Of(db.Entry(record).Metadata);

    public Resource ResourceOf<T>() => catalog.Find(typeof(T))
        ?? throw new InvalidOperationException($"{typeof(T).Name} is not an entity type of the model.");

    public IQueryable<T> Query<T>()
        where T : class => (IQueryable<T>)Access.Rows(ResourceOf<T>());

    /// <summary>The record that a key's text names, if the user may view it.</summary>
    public IQueryable RowWith(Resource resource, string? text) =>
        Access.Rows(resource)
            .Where(row => resource.Key?.Read(text) is { } key ? resource.Key.IsAmong(row, [key]) : Trees.False);

    /// <summary>"invoice line", in the user's language. A translation keeps its capitals.</summary>
    public string NounFor(Resource resource) => resource.Own.Singular is { } own ? Words.Label(own)
        : Words.Label(resource.Singular) is var translated && translated != resource.Singular ? translated
        : Names.InSentence(resource.Singular);

    /// <summary>The form's values. If it is too large, the model state now has an error.</summary>
    public async Task<IValueProvider> ReadFormAsync() =>
        await CompositeValueProvider.CreateAsync((ControllerContext)action);

    /// <summary>With the sort, filters and page that it had when the user left it.</summary>
    public string ListAsLeft(Resource resource) => UrlHelper.AsLeft(urls.Of(resource));

    public ViewResult Show(AdminPageModel page, int? status = null) => new()
    {
        ViewName = "/UiKitAdmin/Page.cshtml",
        ViewData = new ViewDataDictionary<AdminPageModel>(catalog.Metadata, action.ModelState)
        {
            Model = page,
            ["Title"] = page.Title,
        },
        TempData = TempData,
        StatusCode = status,
    };

    /// <summary>The same for a record that does not exist and for one outside the user's scope.</summary>
    public ViewResult NotFound() => Refuse(
        StatusCodes.Status404NotFound,
        new("map-pin-off", Words.Localize("This no longer exists. Someone else may have deleted it.")));

    public ViewResult Forbid() =>
        Refuse(StatusCodes.Status403Forbidden, new("lock", Words.Localize("You may not do this.")));

    public RedirectResult Done(string url, string message)
    {
        TempData.AddToast(message);
        return new(url);
    }

    public void ShowErrors(Change change)
    {
        foreach (var (name, message) in change.Errors.Distinct()) action.ModelState.TryAddModelError(name, message);
    }

    private ViewResult Refuse(int status, RefusalContent content)
    {
        var title = status == StatusCodes.Status403Forbidden
            ? Words.Localize("Not allowed")
            : Words.Localize("Not found");
        return Show(new(this, title, "_Refusal", content), status);
    }
}

internal sealed record RefusalContent(string Icon, string Reason);
