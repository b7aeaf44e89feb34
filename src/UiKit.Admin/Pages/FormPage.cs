using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using UiKit.Controls;

namespace UiKit.Admin;

/// <summary>Shows and saves the form of a record.</summary>
/// <param name="request">The request.</param>
/// <param name="resource">The resource in the URL.</param>
/// <param name="key">Null for a new record.</param>
internal sealed class FormPage(AdminRequest request, Resource resource, string? key)
{
    private RecordForm? _form;
    private IActionResult? _refusal;
    private string? _title;

    private HttpRequest Request => request.Http.Request;

    public async Task<IActionResult> RunAsync()
    {
        if (request.IsPost) return await PostAsync();
        if (!await OpenAsync(isSaving: false)) return _refusal!;
        if (key is null) await PresetAsync(_form!);
        return await ShowAsync();
    }

    private async Task<IActionResult> PostAsync()
    {
        var posted = await request.ReadFormAsync();
        var step = FormSteps.StepOf(Request);
        if (step is not null || Request.IsRefresh() || request.Action.ModelState.ErrorCount > 0)
        {
            if (!await OpenAsync(isSaving: false)) return _refusal!;
            await new FormBinder(request, posted).BindAsync(_form!);
            if (step is not null) await FormSteps.RunAsync(step, _form!, request);
            return await ShowAsync();
        }

        var pipeline = new SavePipeline(request, change => ApplyAsync(change, posted));
        var result = await pipeline.SaveAsync(resource, key is null ? AdminOperation.Create : AdminOperation.Edit);
        if (result.IsSaved) return request.Done(UrlAfterSave(), result.Message ?? request.Words.Localize("Saved."));

        // The database may have failed before the form was read.
        if (_form is null && _refusal is null && await OpenAsync(isSaving: false))
        {
            await new FormBinder(request, posted).BindAsync(_form!);
        }

        request.ShowErrors(result);
        return _refusal ?? await ShowAsync();
    }

    private async Task ApplyAsync(Change change, IValueProvider posted)
    {
        change.IsAbandoned = !await OpenAsync(isSaving: true);
        if (change.IsAbandoned) return;

        await new FormBinder(request, posted).BindAsync(_form!);
        await new FormWriter(change).ApplyAsync(_form!);
    }

    /// <summary>A repeat of a POST that was saved has no record at hand.</summary>
    private string UrlAfterSave()
    {
        var saved = key ?? (_form?.Record is { } record ? resource.Key!.TextOf(request.Db, record) : null);
        return saved is null ? request.ListAsLeft(resource) : request.Urls.Of(resource, AdminUrls.Details, saved);
    }

    /// <summary>False if the user gets a refusal instead.</summary>
    private async Task<bool> OpenAsync(bool isSaving)
    {
        var record = key is null ? null
            : isSaving ? (await request.RowWith(resource, key).RecordsAsync(request.Aborted)).FirstOrDefault()
            : await ReadWithTitlesAsync(key);
        var own = record is null ? resource : request.ResourceOf(record);
        _refusal = key is null ? null
            : record is null ? request.NotFound()
            : request.Access.Allows(own, AdminOperation.Edit) ? null
            : request.Forbid();
        if (_refusal is null) _form = await new FormOpener(request).OpenAsync(own, record);
        return _refusal is null;
    }

    private async Task<object?> ReadWithTitlesAsync(string text)
    {
        var found = await request.Titles.ReadAsync(resource, text, resource.Form.Places.Select(place => place.Field));
        _title = found?.Title;
        return found?.Record;
    }

    /// <summary>"New" on a details page names the parent in the query string.</summary>
    private async Task PresetAsync(RecordForm form)
    {
        var presets = form.Values.FindAll(value =>
            value.Field is ReferenceField && Request.Query.ContainsKey(value.Field.Name));
        string TextFor(FormValue value) => $"{Request.Query[value.Field.Name]}";
        await request.Titles.LoadAsync(presets.Select(value => (value.Field, (object?)TextFor(value))));
        foreach (var value in presets)
        {
            value.Shown = request.Titles.Of((ReferenceField)value.Field, TextFor(value))?.Value;
        }
    }

    private async Task<IActionResult> ShowAsync()
    {
        var (form, display, words) = (_form!, new Display(request, key is null ? null : (resource, key)), request.Words);
        if (key is not null && _title is null) await ReadWithTitlesAsync(key);
        var values = form.WithRows.SelectMany(each => each.Values).ToList();
        await request.Titles.LoadAsync(
            values.SelectMany(value => new[] { (value.Field, value.Shown), (value.Field, value.Typed) }));
        values.ForEach(HideIfOutsideScope);
        if (key is not null) await display.ComputeAsync(form.Resource, key, form.Values.Select(value => value.Field));

        var title = key is null
            ? words.Localize("New {0}", request.NounFor(resource))
            : words.Localize("Edit {0}", _title ?? key);
        var (action, cancel) = key is null
            ? (request.Urls.Of(resource, AdminUrls.Create), request.ListAsLeft(resource))
            : (request.Urls.Of(resource, AdminUrls.Edit, key), request.Urls.Of(resource, AdminUrls.Details, key));
        var content = new FormContent(form, new(request, resource, display), action, cancel);
        return request.Show(new(request, title, "_Form", content)
        {
            Record = request.IsPost ? null : form.Record,
            Within = resource,
            OwnView = form.Resource.ViewOf(key is null ? AdminPage.Create : AdminPage.Edit),
        });
    }

    /// <summary>Neither the key of such a record nor a digest of it reaches the page.</summary>
    private void HideIfOutsideScope(FormValue value)
    {
        if (value is not { Field: ReferenceField reference, Shown: string text, IsEditable: true }) return;
        if (request.Titles.Of(reference, text) is not null) return;

        var hasSeenIt = value.Seen == value.Digest;
        value.Shown = ReferenceField.HiddenValue;
        if (hasSeenIt) value.Seen = value.Digest;
    }
}

internal sealed record FormContent(RecordForm Form, FormControls Controls, string Action, string CancelUrl);
