using Microsoft.AspNetCore.Mvc;

namespace UiKit.Admin;

/// <summary>
/// Uploads, previews and imports a file. A preview is the same import, rolled back. Each step posts the file again.
/// </summary>
internal sealed class ImportPage(AdminRequest request, Resource resource)
{
    /// <summary>The names of the form's inputs.</summary>
    public const string Button = "Step", Previewed = "Previewed", Skip = "SkipFailed", Watch = "Watch";

    /// <summary>The value of the button that saves.</summary>
    public const string Import = "import";

    private readonly ImportContent _content = new(request, resource);

    private IFormCollection Form => request.Http.Request.Form;

    private AdminWords Words => request.Words;

    /// <summary>A GET request tells how far an import is, and a POST cancels it.</summary>
    public static IActionResult RunWatch(AdminRequest request, string id)
    {
        var running = request.Service<RunningImports>().Find(id, request);
        if (request.IsPost) running?.Cancel();
        return new ContentResult { Content = PlainText.Of(running?.Share), ContentType = "text/plain" };
    }

    public async Task<IActionResult> RunAsync()
    {
        if (request.IsPost) await PostAsync();
        if (_content is { IsSaved: true, Result: null or { Failed: [] } })
        {
            return request.Done(request.ListAsLeft(resource), _content.Summary);
        }

        if (_content.Result is { Failed: [_, ..] failed })
        {
            _content.FailedRows = await FailedRowsFile.WriteAsync(_content.Plan!, failed, request);
        }

        var title = $"{Words.Localize("Import")}: {Words.Label(resource.Plural)}";
        return request.Show(new(request, title, "_Import", _content) { Within = resource });
    }

    private void Reject(string message, string input = "") => request.Action.ModelState.TryAddModelError(input, message);

    private async Task PostAsync()
    {
        await request.ReadFormAsync();
        if (Form.Files.GetFile(nameof(ImportUpload.File)) is not { } file)
        {
            Reject(Words.Localize("The {0} field is required.", Words.Localize("File")), nameof(ImportUpload.File));
            return;
        }

        using var running = request.Service<RunningImports>().Start($"{Form[Watch]}", request);
        if (running is null)
        {
            Reject(Words.Localize("Too many imports are running. Try again in a minute."));
            return;
        }

        try
        {
            var plan = _content.Plan = new(file, resource, request);
            if (IsComplete(plan)) await ImportAsync(plan, running);
        }
        catch (UnreadableFileException error)
        {
            Reject(error.Message, nameof(ImportUpload.File));
        }
        catch (Exception) when (running.IsCancelled && !_content.IsSaved)
        {
            // Each provider has its own exception for a cancelled command.
            (_content.Result, _content.IsCancelled) = (null, true);
        }
    }

    private bool IsComplete(ImportPlan plan)
    {
        var matched = plan.Columns.Where(column => column.Target is not null).ToList();
        if (plan.Choice.NeedsAnswer) Reject(Ambiguous(plan.FileName), plan.ChoiceInput);
        else if (plan.RowCount == 0) Reject(Words.Localize("This file has no rows below its header."));
        else if (matched.Count == 0) Reject(Words.Localize("Choose a field for at least one column."));

        foreach (var column in matched.GroupBy(column => column.Target).SelectMany(same => same.Skip(1)))
        {
            Reject(Words.Localize("Another column has this field. Change one of them."), ImportPlan.TargetInputOf(column));
        }

        return request.Action.ModelState.ErrorCount == 0;
    }

    private string Ambiguous(string text) =>
        Words.Localize("“{0}” can be read in more than one way. Choose the right one.", text);

    private async Task ImportAsync(ImportPlan plan, RunningImport running)
    {
        var saves = Form[Button] == Import && Form[Previewed] == plan.Digest;
        var pipeline = new SavePipeline(request, async change =>
        {
            var result = _content.Result = await new Importer(change, resource, plan).RunAsync(running);
            change.IsAbandoned = !saves || result.Done < plan.RowCount || result.HasTooManyFailures
                || plan.Columns.Exists(column => column.NeedsAnswer)
                || (result.Failed.Count > 0 && !_content.SkipsFailed);
        })
        {
            IsInParts = true,
        };
        var saved = await pipeline.SaveAsync(resource, AdminOperation.Import);
        _content.IsSaved = saved.IsSaved;
        if (saved.IsSaved) return;

        request.Aborted.ThrowIfCancellationRequested();
        request.ShowErrors(saved);
        foreach (var column in plan.Columns.Where(column => column.NeedsAnswer))
        {
            Reject(Ambiguous(column.DoubtfulCell!), plan.WayInputOf(column));
        }

        if (request.Action.ModelState.ErrorCount > 0) _content.Result = null;
        else if (ReasonNotToSave(plan) is { } reason) Reject(reason);
    }

    private string? ReasonNotToSave(ImportPlan plan)
    {
        const string TooMany = "More than {0:N0} rows have failed, so the rest were not checked.";
        if (_content.Result!.HasTooManyFailures) return Words.Localize(TooMany, ImportLimits.MostFailedRows);
        if (Form[Button] != Import) return null;
        return Form[Previewed] == plan.Digest
            ? Words.Localize("Nothing was saved. Correct the failed rows, or choose to skip them.")
            : Words.Localize("The file or its settings have changed. Check this new preview, and then import.");
    }
}
