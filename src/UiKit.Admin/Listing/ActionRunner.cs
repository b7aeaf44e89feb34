using System.Security.Claims;
using UiKit.Data;

namespace UiKit.Admin;

/// <summary>Runs one of the app's actions through the pipeline.</summary>
internal sealed class ActionRunner(ActionSettings action, Resource resource, AdminRequest request)
{
    public ActionSettings Action => action;

    public string Label => request.Words.Label(action.Label);

    public bool IsAllowed =>
        request.Access.Allows(resource, AdminOperation.Edit) && request.Access.Meets(action.Policies);

    /// <summary>The text of the toast. Otherwise it adds the errors, and returns null.</summary>
    public static string? Report(Change result, GridActionContext context)
    {
        foreach (var (name, message) in result.Errors.Distinct().Take(5))
        {
            context.ModelState.AddModelError(name, message);
        }

        return result.IsSaved ? result.Message ?? context.Localize("Saved.") : null;
    }

    public async Task<string?> RunAsync<T>(
        IQueryable<T> selected, GridActionContext context, Func<IQueryable<T>, AdminContext, Task> run)
    {
        // A derived type may have a requirement of its own.
        var rows = resource.Descendants.Length == 0
            ? selected
            : selected.Where(row => request.Access.Test(resource, row, AdminOperation.Edit));
        var pipeline = new SavePipeline(request, async change =>
        {
            (change.ActedOn, change.ActionLabel) = (resource, action.Label);
            var outside = await ScopeCheck.CountOutsideAsync(resource, request);
            await run((IQueryable<T>)rows.Tracked(), new(change, AdminOperation.Edit));
            if (await ScopeCheck.CountOutsideAsync(resource, request) > outside) ScopeCheck.Refuse(change);
        });
        return Report(await pipeline.SaveAsync(resource, AdminOperation.Edit), context);
    }
}

internal sealed class PlainAction<T>(ActionRunner runner, Func<IQueryable<T>, AdminContext, Task> run)
    : GridAction<T>(runner.Label, Names.InUrl(runner.Action.Label))
{
    public override string? Icon => runner.Action.Icon;

    public override bool IsDangerous => runner.Action.IsDangerous;

    public override string? Confirm => runner.Action.Question;

    public override bool IsAllowed(ClaimsPrincipal user) => runner.IsAllowed;

    public override Task<string?> RunAsync(IQueryable<T> selected, GridActionContext context) =>
        runner.RunAsync(selected, context, run);
}

internal sealed class FormAction<T, TForm>(ActionRunner runner, Func<IQueryable<T>, TForm, AdminContext, Task> run)
    : GridAction<T, TForm>(runner.Label, Names.InUrl(runner.Action.Label))
    where TForm : class, new()
{
    public override string? Icon => runner.Action.Icon;

    public override bool IsDangerous => runner.Action.IsDangerous;

    public override bool IsAllowed(ClaimsPrincipal user) => runner.IsAllowed;

    public override Task<string?> RunAsync(IQueryable<T> selected, TForm form, GridActionContext context) =>
        runner.RunAsync(selected, context, (rows, admin) => run(rows, form, admin));
}
