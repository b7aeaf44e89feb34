using Microsoft.AspNetCore.Mvc;
using UiKit.Data;

namespace UiKit.Admin;

/// <summary>A resource's list, with its exports, actions and cells.</summary>
internal static class ListPage
{
    public static async Task<IActionResult> RunAsync(AdminRequest request, Resource resource)
    {
        var isExport = request.Http.Request.Query.ContainsKey("export");
        if (isExport && !request.Access.Allows(resource, AdminOperation.Export)) return request.Forbid();

        var list = resource.CreateList(request).Build();
        if (isExport && resource.IsImportable) list.ExportKey();
        var page = await list.HandleAsync(
            request.Access.Rows(resource, isExport ? AdminOperation.Export : AdminOperation.View));
        if (page.Result is { } result) return result;

        var title = request.Words.Label(resource.Plural);
        var createUrl = request.Access.Allows(resource, AdminOperation.Create)
            ? request.Urls.Of(resource, AdminUrls.Create)
            : null;
        var grid = GridOf(page, title, list, resource, request, isRelated: false);
        var content = new ListContent(
            title, grid, createUrl, request.Words.Localize("New {0}", request.NounFor(resource)))
        {
            ImportUrl = request.Access.Allows(resource, AdminOperation.Import)
                ? request.Urls.Of(resource, AdminUrls.Import)
                : null,
        };
        return request.Show(
            new(request, title, "_List", content) { Grid = page, OwnView = resource.ViewOf(AdminPage.List) });
    }

    /// <summary>With the row actions and the bulk delete that the user has.</summary>
    /// <param name="page">The rows.</param>
    /// <param name="caption">The grid's caption.</param>
    /// <param name="list">What has read them.</param>
    /// <param name="resource">Their type.</param>
    /// <param name="request">The user.</param>
    /// <param name="isRelated">True on another record's details page.</param>
    /// <param name="isAttached">True if they are only attached to that record, where "Delete" could be misread.</param>
    public static Grid GridOf(
        GridPage page,
        string caption,
        ListBuilder list,
        Resource resource,
        AdminRequest request,
        bool isRelated,
        bool isAttached = false)
    {
        var (words, hasPages) = (request.Words, resource.Key is not null && request.Access.Opens(resource));
        bool Allows(AdminOperation operation) => hasPages && !isAttached && request.Access.Allows(resource, operation);
        RowAction ActionFor(AdminOperation operation, string step, string label, string icon) => new()
        {
            Href = request.Urls.Of(resource, step, "")
                + (resource.Key!.IsPlain ? "{id}" : $"{{{ListBuilder.KeyValue}}}"),
            Content = label,
            Icon = icon,
            Danger = operation == AdminOperation.Delete,
            When = list.RowOperations.Contains(operation) ? operation.ToString() : null,
            Attributes = new UiAttributes().Set("data-ui-dialog", operation switch
            {
                AdminOperation.Edit => "large",
                AdminOperation.Delete => "",
                _ => null,
            }),
        };

        RowAction?[] inRows =
        [
            hasPages ? ActionFor(AdminOperation.View, AdminUrls.Details, words.Localize("Details"), "eye") : null,
            Allows(AdminOperation.Edit)
                ? ActionFor(AdminOperation.Edit, AdminUrls.Edit, words.Localize("Edit"), "pencil")
                : null,
            Allows(AdminOperation.Delete)
                ? ActionFor(AdminOperation.Delete, AdminUrls.Delete, words.Localize("Delete"), "trash-2")
                : null,
        ];
        var isSelectable = list.IsSelectable && !isRelated;
        BulkAction[] inBar = !isSelectable || !Allows(AdminOperation.Delete) ? [] :
        [
            new()
            {
                Href = request.Urls.Of(resource, AdminUrls.Delete),
                Content = words.Localize("Delete"),
                Icon = "trash-2",
                Danger = true,
                Attributes = { ["data-ui-dialog"] = "" },
            },
        ];
        return new()
        {
            Caption = caption,
            Page = page,
            Compact = isRelated,
            Selectable = isSelectable && request.Access.Allows(resource, AdminOperation.Export),
            RowActions = [.. inRows.OfType<RowAction>()],
            BulkActions = inBar,
        };
    }
}

/// <param name="Title">The heading.</param>
/// <param name="Grid">The grid.</param>
/// <param name="AddUrl">The URL of the form that adds a record; null if the user has none.</param>
/// <param name="AddLabel">The text of its button.</param>
/// <param name="Attaches">Whether that form attaches an existing record.</param>
internal sealed record ListContent(string Title, Grid Grid, string? AddUrl, string AddLabel, bool Attaches = false)
{
    /// <summary>Null if the user may not import.</summary>
    public string? ImportUrl { get; init; }
}
