using Microsoft.Extensions.Hosting;

namespace UiKit.Admin;

/// <summary>The entries that one user has in the sidebar and on the home page.</summary>
internal static class AdminMenu
{
    private const string UsualIcon = "table-2";

    public static string NameOf(AdminRequest request) =>
        request.Words.Label(request.Catalog.Settings.Name ?? request.Service<IHostEnvironment>().ApplicationName);

    /// <summary>Those without a group come first. Groups keep the order in which the app has named them.</summary>
    public static List<IGrouping<string?, MenuLink>> Of(AdminRequest request)
    {
        var (access, words, settings) = (request.Access, request.Words, request.Catalog.Settings);
        var resources =
            from resource in request.Catalog.Listed
            where !resource.Own.IsHiddenFromMenu && access.Opens(resource)
            select new MenuLink(
                words.Label(resource.Plural),
                request.Urls.Of(resource),
                resource.Inherited(each => each.Icon) ?? UsualIcon,
                resource.Inherited(each => each.Group));
        var entries =
            from entry in settings.Entries
            where access.Meets(entry.Policies)
            select new MenuLink(
                words.Label(entry.Label), entry.Url ?? request.Urls.Of(entry.Name), entry.Icon ?? "file", entry.Group);

        MenuLink[] log = request.Catalog.HasHistory && HistoryReader.ResourcesFor(request).Count > 0
            ? [new(words.Localize("History"), request.Urls.Of(AdminUrls.History), "history", null)]
            : [];

        List<string?> groups =
        [
            null,
            .. settings.Resources.Values.Select(each => each.Group),
            .. settings.Entries.Select(each => each.Group),
        ];
        return
        [
            .. resources.OrderBy(link => link.Label, StringComparer.CurrentCulture).Concat(entries).Concat(log)
                .GroupBy(link => link.Group)
                .OrderBy(group => groups.IndexOf(group.Key)),
        ];
    }
}

internal sealed record MenuLink(string Label, string Url, string Icon, string? Group);
