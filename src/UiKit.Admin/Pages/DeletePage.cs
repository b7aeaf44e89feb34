using Microsoft.AspNetCore.Mvc;
using UiKit.Controls;

namespace UiKit.Admin;

/// <summary>Says what a delete would do, and then does it.</summary>
/// <param name="request">The request.</param>
/// <param name="resource">The resource in the URL.</param>
/// <param name="key">Null for the selected rows of the list.</param>
internal sealed class DeletePage(AdminRequest request, Resource resource, string? key)
{
    /// <summary>The hidden input with the digest of the plan that the user has seen.</summary>
    public const string Confirmed = "__UiConfirmed";

    /// <summary>The name of the button that only asks for the plan.</summary>
    public const string Review = "__UiReview";

    private DeletePlan? _plan;

    private AdminWords Words => request.Words;

    public async Task<IActionResult> RunAsync()
    {
        // A GET does not know the selection, so its form fetches the plan.
        if (key is null && !request.IsPost) return Show(Words.Label(resource.Plural));

        var isSaving = request.IsPost && !request.Http.Request.Form.ContainsKey(Review)
            && !request.Http.Request.IsRefresh();
        var rows = key is null ? await SelectedAsync() : request.RowWith(resource, key);
        if (rows is null) return new RedirectResult(request.ListAsLeft(resource));
        if (isSaving)
        {
            var pipeline = new SavePipeline(request, change => DeleteAsync(change, rows));
            var result = await pipeline.SaveAsync(resource, AdminOperation.Delete);
            if (result.IsSaved)
            {
                return request.Done(request.ListAsLeft(resource), result.Message ?? Words.Localize("Deleted."));
            }

            request.ShowErrors(result);
        }

        var found = key is null ? null : await request.Titles.ReadAsync(resource, key, []);
        if (key is not null && found is null) return request.NotFound();
        if (found is var (record, _) && !request.Access.Allows(request.ResourceOf(record), AdminOperation.Delete))
        {
            return request.Forbid();
        }

        var change = new Change(request);
        _plan ??= await PlanAsync(change, rows);
        if (!isSaving) request.ShowErrors(change);
        return Show(found?.Title ?? Words.Label(resource.Plural));
    }

    private Task<IQueryable?> SelectedAsync() =>
        resource.CreateList(request).Build().SelectedAsync(request.Access.Rows(resource));

    private async Task DeleteAsync(Change change, IQueryable rows)
    {
        _plan = await PlanAsync(change, rows);
        var confirmed = $"{request.Http.Request.Form[Confirmed]}";
        if (_plan is { IsRefused: false } && _plan.Digest == confirmed) await _plan.RemoveAsync(change);
        else change.IsAbandoned = true;
    }

    /// <summary>Null if there is nothing that the user may delete.</summary>
    private async Task<DeletePlan?> PlanAsync(Change change, IQueryable rows)
    {
        var parts = resource.Key!.PartsOf;
        var keys = await rows.OrderBy(parts).Take(DeletePlan.MostRecords + 1).ValuesAsync(parts, request.Aborted);
        var mayDeleteAll = resource.Descendants.Length == 0
            || await rows.Where(row => request.Access.Test(resource, row, AdminOperation.Delete))
                .CountAsync(request.Aborted) >= keys.Count;
        var error = keys.Count switch
        {
            0 => Words.Localize("This no longer exists. Someone else may have deleted it."),
            > DeletePlan.MostRecords => Words.Localize("Choose at most {0}.", DeletePlan.MostRecords),
            _ => mayDeleteAll ? null : Words.Localize("You may not do this."),
        };
        if (error is null) return await DeletePlan.ForAsync(request, resource, keys);

        change.Reject("", error);
        return null;
    }

    private ViewResult Show(string name)
    {
        // The page must take the new digest in place of the one that it has posted.
        if (request.IsPost) request.Action.ModelState.SetModelValue(Confirmed, "", "");
        var cancelUrl = key is null ? request.ListAsLeft(resource) : request.Urls.Of(resource, AdminUrls.Details, key);
        var content = new DeleteContent(
            _plan, !request.IsPost && key is null, request.Urls.Of(resource, AdminUrls.Delete, key), cancelUrl);
        var title = Words.Localize(
            "Delete {0}?", key is null && name == resource.Plural ? Names.InSentence(name) : name);
        return request.Show(
            new(request, title, "_Delete", content) { Within = resource, OwnView = resource.ViewOf(AdminPage.Delete) });
    }
}

/// <param name="Plan">Null if nothing can be deleted, or if it is still to be fetched.</param>
/// <param name="IsPending">Whether it is still to be fetched.</param>
/// <param name="Action">The URL of the form.</param>
/// <param name="CancelUrl">The URL of the page that led here.</param>
internal sealed record DeleteContent(DeletePlan? Plan, bool IsPending, string Action, string CancelUrl);
