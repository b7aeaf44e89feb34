using Microsoft.AspNetCore.Mvc;
using UiKit.Controls;

namespace UiKit.Admin;

/// <summary>Attaches existing records to one record, in a many-to-many relation.</summary>
internal static class AttachPage
{
    /// <summary>The parameter that names the relation.</summary>
    public const string List = "list";

    private const string Keys = "Keys";

    public static async Task<IActionResult> RunAsync(AdminRequest request, Resource resource, string key)
    {
        if (await request.Titles.ReadAsync(resource, key, []) is not var (record, title)) return request.NotFound();

        var (http, own, words) = (request.Http.Request, request.ResourceOf(record), request.Words);
        var relation = Array.Find(own.Relations, each => each.Name == http.Query[List] && each.ToTarget is not null);
        if (relation is null) return request.NotFound();

        var list = new RelatedList(relation, own, record, request);
        if (!RelatedList.IsVisible(relation, request.Access) || !list.Allows(AdminOperation.Create))
        {
            return request.Forbid();
        }

        var details = request.Urls.Of(resource, AdminUrls.Details, key);
        var isSearch = request.IsPost && FormSteps.StepOf(http) is not null;
        string[] chosen = request.IsPost
            ? [.. http.Form[Keys].OfType<string>().Where(text => text != "").Distinct()]
            : [];
        if (request.IsPost && !isSearch && !http.IsRefresh())
        {
            var state = request.Action.ModelState;
            if (chosen.Length == 0) state.AddModelError(Keys, words.Localize("The {0} field is required.", list.Label));
            if (chosen.Length > RelatedList.MostAtOnce)
            {
                state.AddModelError(Keys, words.Localize("Choose at most {0}.", RelatedList.MostAtOnce));
            }

            var result = state.ErrorCount == 0 ? await list.AttachAsync(chosen, Keys) : new(request);
            if (result.IsSaved) return request.Done(details, result.Message ?? words.Localize("Saved."));
            request.ShowErrors(result);
        }

        var lookup = new Lookup(request, relation.Target, list.TargetKey);
        var known = await lookup.FindAsync(chosen.Take(RelatedList.MostAtOnce));
        var matches = isSearch ? await lookup.SearchAsync($"{http.Form[Keys + FormSteps.Search]}") : [];
        var field = new Combobox
        {
            Name = Keys,
            Label = list.Label,
            Multiple = true,
            Required = true,
            Values = [.. known.Keys],
            Items = Choice.ItemsOf(known.Values.Concat(matches)),
            Url = request.Urls.Of(resource, AdminUrls.Lookup, relation.Name),
            Error = request.Action.ModelState[Keys]?.Errors.FirstOrDefault()?.ErrorMessage,
        };
        var action = request.Urls.Of(resource, AdminUrls.Attach, key) + QueryString.Create(List, relation.Name);
        var content = new AttachContent(new() { Field = field, Name = Keys }, action, details);
        return request.Show(
            new(request, words.Localize("Attach to {0}", title), "_Attach", content) { Within = resource });
    }
}

internal sealed record AttachContent(ReferencePicker Picker, string Action, string CancelUrl);
