using Microsoft.AspNetCore.Mvc;
using UiKit.Controls;

namespace UiKit.Admin;

/// <summary>One record, with the lists of the records that are related to it.</summary>
internal static class DetailsPage
{
    public static async Task<IActionResult> RunAsync(AdminRequest request, Resource resource, string key)
    {
        if (await request.Titles.ReadAsync(resource, key, resource.Fields) is not var (record, title))
        {
            return request.NotFound();
        }

        var (own, access) = (request.ResourceOf(record), request.Access);
        var (sections, owned) = await ValuesOfAsync(request, new(request, (resource, key)), record, key);
        List<ListContent> lists = [];
        foreach (var relation in own.Relations.Where(each => RelatedList.IsVisible(each, access)))
        {
            var related = new RelatedList(relation, own, record, request);
            var list = relation.Target.CreateList(request).Build(related);
            var page = await list.HandleAsync(related.Rows);
            if (page.Result is { } result) return result;

            var attachUrl = request.Urls.Of(resource, AdminUrls.Attach, key)
                + QueryString.Create(AttachPage.List, relation.Name);
            var isAttached = relation.ToTarget is not null;
            var grid = ListPage.GridOf(
                page, related.Label, list, relation.Target, request, isRelated: true, isAttached);
            var attaches = isAttached || relation.HasPayload;
            var label = attaches ? request.Words.Localize("Attach") : request.Words.Localize("New");
            var addUrl = related.Allows(AdminOperation.Create) ? attachUrl : related.CreateUrl;
            lists.Add(new(related.Label, grid, addUrl, label, attaches));
        }

        string? UrlFor(AdminOperation operation, string step) =>
            access.Allows(own, operation) ? request.Urls.Of(resource, step, key) : null;
        var content = new DetailsContent(
            sections,
            owned,
            lists,
            await HistoryPage.LatestAsync(request, resource, record),
            UrlFor(AdminOperation.Edit, AdminUrls.Edit),
            UrlFor(AdminOperation.Delete, AdminUrls.Delete));
        return request.Show(new(request, title, "_Details", content)
        {
            Record = record,
            Within = resource,
            OwnView = own.ViewOf(AdminPage.Details),
        });
    }

    private static async Task<(List<IGrouping<string?, Description>> Sections, List<OwnedRows> Owned)> ValuesOfAsync(
        AdminRequest request, Display display, object record, string key)
    {
        const int MostOwnedRows = 1000;
        var resource = request.ResourceOf(record);
        var fields = Array.FindAll(resource.Fields, request.Access.Sees);
        List<(Field Field, object? Shown)> ValuesIn(object owner, IEnumerable<Field> some) =>
            [.. some.Select(field => (field, Display.ValueIn(field, owner, request)))];

        var values = ValuesIn(record, fields.Where(field => field is not TableField));
        List<(TableField Table, Field[] Columns, List<List<(Field Field, object? Shown)>> Rows)> tables = [];
        foreach (var table in fields.OfType<TableField>().Where(table => table.IsOwned))
        {
            Field[] columns = [.. table.Row.Places.Select(place => place.Field).Where(request.Access.Sees)];
            var rows = await new FormOpener(request).RowsOfAsync(table, record, MostOwnedRows);
            tables.Add((table, columns, rows.ConvertAll(row => ValuesIn(row, columns))));
        }

        await request.Titles.LoadAsync([.. values, .. tables.SelectMany(table => table.Rows).SelectMany(row => row)]);
        await display.ComputeAsync(resource, key, fields);
        var sections = values.Where(value => display.CanShow(value.Field))
            .GroupBy(value => resource.Form.SectionOf(value.Field), value => display.Describe(value.Field, value.Shown))
            .OrderBy(section => section.Key is not null);
        var owned = tables.ConvertAll(each => new OwnedRows(
            each.Table.LabelFor(request.Words),
            Array.ConvertAll(each.Columns, column => column.LabelFor(request.Words, isAlone: true)),
            each.Rows.ConvertAll(row => row.ConvertAll(value => display.ContentOf(value.Field, value.Shown)))));
        return ([.. sections], owned);
    }
}

internal sealed record DetailsContent(
    List<IGrouping<string?, Description>> Sections,
    List<OwnedRows> Owned,
    List<ListContent> Lists,
    HistoryContent? History,
    string? EditUrl,
    string? DeleteUrl);

/// <summary>A collection of an owned type, which has no list of its own.</summary>
internal sealed record OwnedRows(string Title, string[] Headers, List<List<Slot?>> Rows);
