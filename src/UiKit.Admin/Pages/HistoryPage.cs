using System.Globalization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace UiKit.Admin;

/// <summary>The history of one record, and the log of all changes.</summary>
internal static class HistoryPage
{
    private const string Before = "before";
    private const int PageSize = 25;
    private const int OnDetailsPage = 5;

    /// <summary>The latest entries, for a details page. Null if the resource has no history.</summary>
    public static async Task<HistoryContent?> LatestAsync(AdminRequest request, Resource resource, object record) =>
        request.ResourceOf(record).HasHistory
            ? await OfRecordAsync(request, resource, record, long.MaxValue, OnDetailsPage)
            : null;

    public static async Task<IActionResult> RunAsync(AdminRequest request, Resource resource, string key)
    {
        if (await request.Titles.ReadAsync(resource, key, []) is not var (record, title)
            || !request.ResourceOf(record).HasHistory)
        {
            return request.NotFound();
        }

        var content = await OfRecordAsync(request, resource, record, CursorOf(request), PageSize);
        var heading = $"{request.Words.Localize("History")}: {title}";
        return request.Show(new(request, heading, "_History", content) { Within = resource });
    }

    public static async Task<IActionResult> RunLogAsync(AdminRequest request)
    {
        var (query, words, resources) = (request.Http.Request.Query, request.Words, HistoryReader.ResourcesFor(request));
        if (resources.Count == 0) return request.Forbid();

        var chosen = resources.Find(each => each.Name == query["type"]);
        AdminOperation[] operations = [AdminOperation.Create, AdminOperation.Edit, AdminOperation.Delete];
        var operation = operations.Where(each => NameOf(each) == query["change"]).Cast<AdminOperation?>().FirstOrDefault();
        var (entries, before) = await new HistoryReader(request)
            .LogAsync(chosen is null ? resources : [chosen], operation, CursorOf(request), PageSize);

        var filters = new HistoryFilters(
            [
                .. resources.Select(each => new SelectListItem(words.Label(each.Plural), each.Name, each == chosen))
                    .OrderBy(item => item.Text, StringComparer.CurrentCulture),
            ],
            [.. operations.Select(each => new SelectListItem(LabelOf(each, words), NameOf(each), each == operation))]);
        var kept = QueryString.Create(query.Where(pair => pair.Key is "type" or "change"));
        var content = new HistoryContent(
            await new HistoryText(request, knowsOwnType: false).DescribeAsync(entries),
            OlderUrl(request.Urls.Of(AdminUrls.History), kept, before),
            filters);
        return request.Show(new(request, words.Localize("History"), "_History", content));
    }

    public static string LabelOf(AdminOperation operation, AdminWords words) => operation switch
    {
        AdminOperation.Create => words.Localize("Created"),
        AdminOperation.Delete => words.Localize("Deleted"),
        _ => words.Localize("Changed"),
    };

    private static string NameOf(AdminOperation operation) => Names.InUrl(operation.ToString());

    private static long CursorOf(AdminRequest request) =>
        long.TryParse(request.Http.Request.Query[Before], CultureInfo.InvariantCulture, out var id) ? id : long.MaxValue;

    private static string? OlderUrl(string path, QueryString kept, long? before) =>
        before is null ? null : path + kept.Add(Before, PlainText.Of(before));

    private static async Task<HistoryContent> OfRecordAsync(
        AdminRequest request, Resource resource, object record, long before, int size)
    {
        // The URL may have the key in another form, such as 007 for 7.
        var (own, key) = (request.ResourceOf(record), resource.Key!.TextOf(request.Db, record));
        var part = await new HistoryReader(request).OfRecordAsync(own, key, before, size);
        return new(
            await new HistoryText(request, knowsOwnType: true).DescribeAsync(part.Entries),
            OlderUrl(request.Urls.Of(resource, AdminUrls.History, key), default, part.Before),
            Filters: null);
    }
}

/// <param name="Items">The entries.</param>
/// <param name="OlderUrl">Null if there are no more.</param>
/// <param name="Filters">Null for the history of one record.</param>
internal sealed record HistoryContent(List<HistoryItem> Items, string? OlderUrl, HistoryFilters? Filters);

internal sealed record HistoryFilters(List<SelectListItem> Types, List<SelectListItem> Operations);
