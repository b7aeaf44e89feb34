using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc;
using UiKit.Controls;

namespace UiKit.Admin;

/// <summary>The MVC action behind every URL of the admin. It finds the resource, and hands over to a page.</summary>
internal sealed class AdminController(AdminHost host)
{
    [ControllerContext]
    public ControllerContext Context { get; set; } = null!;

    [UiRefresh]
    public async Task<IActionResult> RunAsync()
    {
        var route = Context.HttpContext.Features.GetRequiredFeature<AdminRoute>();
        var request = host.Begin(Context, route.Root);
        var settings = request.Catalog.Settings;
        request.Access = route.IsUnrestricted
            ? new(request, settings.Policies, hasScopes: false)
            : await Access.ForUserAsync(request);
        request.Http.Features.Set(request);
        if (request.IsPost && !request.Http.Request.HasFormContentType) return new UnsupportedMediaTypeResult();

        if (route.Name is null)
        {
            return request.Show(
                new(request, request.Words.Localize("Home"), "_Home", null) { OwnView = settings.HomeView });
        }

        if (request.Catalog.Find(route.Name) is { } resource) return await RunAsync(request, resource, route);
        if (route.Is(AdminUrls.Search)) return await SearchPage.RunAsync(request, route);
        if (route.Is(AdminUrls.History) && request.Catalog.HasHistory) return await HistoryPage.RunLogAsync(request);

        var entry = settings.Entries.Find(each =>
            each.View is not null && each.Name.Equals(route.Name, StringComparison.OrdinalIgnoreCase));
        if (entry is null || route.Step is not null) return request.NotFound();
        if (!request.Access.Meets(entry.Policies)) return request.Forbid();
        return request.Show(new(request, request.Words.Label(entry.Label), "_Home", null) { OwnView = entry.View });
    }

    private static async Task<IActionResult> RunAsync(AdminRequest request, Resource resource, AdminRoute route)
    {
        var operation = route.Step switch
        {
            AdminUrls.Create => AdminOperation.Create,
            AdminUrls.Edit or AdminUrls.Attach => AdminOperation.Edit,
            AdminUrls.Delete => AdminOperation.Delete,
            AdminUrls.Import => AdminOperation.Import,
            _ => AdminOperation.View,
        };
        if (operation == AdminOperation.Import && !resource.IsImportable) return request.NotFound();
        if (!request.Access.Opens(resource) || !request.Access.Allows(resource, operation)) return request.Forbid();

        // A grid names its cookie of columns after these.
        var values = request.Http.Request.RouteValues;
        (values["controller"], values["action"]) = ("UiKitAdmin", $"{resource.Name}/{route.Step}");
        return (route.Step, route.Key) switch
        {
            (null, null) => await ListPage.RunAsync(request, resource),
            (AdminUrls.Create, null) => await new FormPage(request, resource, null).RunAsync(),
            (AdminUrls.Edit, { } key) => await new FormPage(request, resource, key).RunAsync(),
            (AdminUrls.Details, { } key) => await DetailsPage.RunAsync(request, resource, key),
            (AdminUrls.Delete, var key) => await new DeletePage(request, resource, key).RunAsync(),
            (AdminUrls.Attach, { } key) => await AttachPage.RunAsync(request, resource, key),
            (AdminUrls.Lookup, { } field) => await LookupPage.RunAsync(request, resource, field),
            (AdminUrls.Import, null) => await new ImportPage(request, resource).RunAsync(),
            (AdminUrls.Import, { } id) => ImportPage.RunWatch(request, id),
            (AdminUrls.File, { } key) => await FilePage.RunAsync(request, resource, key),
            (AdminUrls.History, { } key) => await HistoryPage.RunAsync(request, resource, key),
            _ => request.NotFound(),
        };
    }
}
