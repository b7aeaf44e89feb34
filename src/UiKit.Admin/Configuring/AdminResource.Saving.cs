using UiKit.Data;

namespace UiKit.Admin;

public sealed partial class AdminResource<T>
{
    /// <summary>Adds an action to each row's menu and to the bulk buttons. The admin saves what it changes.</summary>
    /// <param name="label">The text of its button.</param>
    /// <param name="run">Changes the selected records, which are within the scope. It may be retried.</param>
    /// <param name="configure">Sets the action's icon, policy and confirmation.</param>
    public AdminResource<T> Action(
        string label, Func<IQueryable<T>, AdminContext, Task> run, Action<AdminAction>? configure)
    {
        ArgumentNullException.ThrowIfNull(run);
        return AddAction(label, configure, (Grid<T> grid, ActionRunner runner) =>
            grid.Action(new PlainAction<T>(runner, run)));
    }

    /// <inheritdoc cref="Action(string, Func{IQueryable{T}, AdminContext, Task}, Action{AdminAction})" />
    public AdminResource<T> Action(string label, Func<IQueryable<T>, AdminContext, Task> run) =>
        Action(label, run, null);

    /// <inheritdoc cref="Action{TForm}(string, Func{IQueryable{T}, TForm, AdminContext, Task}, Action{AdminAction})" />
    public AdminResource<T> Action<TForm>(string label, Func<IQueryable<T>, TForm, AdminContext, Task> run)
        where TForm : class, new() => Action(label, run, null);

    /// <summary>Adds an action that first asks for a form. The admin saves what it changes.</summary>
    /// <typeparam name="TForm">The form's model, which MVC binds and validates.</typeparam>
    /// <param name="label">The text of its button, and the title of its dialog.</param>
    /// <param name="run">Changes the selected records, which are within the scope. It may be retried.</param>
    /// <param name="configure">Sets the action's icon and policy.</param>
    public AdminResource<T> Action<TForm>(
        string label, Func<IQueryable<T>, TForm, AdminContext, Task> run, Action<AdminAction>? configure)
        where TForm : class, new()
    {
        ArgumentNullException.ThrowIfNull(run);
        return AddAction(label, configure, (Grid<T> grid, ActionRunner runner) =>
            grid.Action(new FormAction<T, TForm>(runner, run)));
    }

    /// <summary>Runs for each new or changed record, in the transaction and before it is written.</summary>
    /// <remarks>
    /// The rows of the form's tables are loaded, and a change to one of them counts. It may be retried.
    /// </remarks>
    public AdminResource<T> BeforeSave(Func<T, AdminContext, Task> hook) => AddHook(HookKind.BeforeSave, hook);

    /// <inheritdoc cref="BeforeSave(Func{T, AdminContext, Task})" />
    public AdminResource<T> BeforeSave(Action<T, AdminContext> hook) => BeforeSave(AsAsync(hook));

    /// <summary>Runs for each new or changed record, in the transaction and after it has got its key.</summary>
    /// <remarks>The admin saves what it changes. It may be retried.</remarks>
    public AdminResource<T> AfterSave(Func<T, AdminContext, Task> hook) => AddHook(HookKind.AfterSave, hook);

    /// <inheritdoc cref="AfterSave(Func{T, AdminContext, Task})" />
    public AdminResource<T> AfterSave(Action<T, AdminContext> hook) => AfterSave(AsAsync(hook));

    /// <summary>Runs for each record that a user deletes, in the transaction. It may be retried.</summary>
    /// <remarks>It does not run for records that the database deletes in a cascade.</remarks>
    public AdminResource<T> BeforeDelete(Func<T, AdminContext, Task> hook) => AddHook(HookKind.BeforeDelete, hook);

    /// <inheritdoc cref="BeforeDelete(Func{T, AdminContext, Task})" />
    public AdminResource<T> BeforeDelete(Action<T, AdminContext> hook) => BeforeDelete(AsAsync(hook));

    /// <summary>
    /// Runs once for each created, changed or deleted record, after the commit. Send email from here.
    /// </summary>
    /// <remarks>An exception is logged, and the save still counts as done.</remarks>
    public AdminResource<T> AfterCommit(Func<T, AdminContext, Task> hook) => AddHook(HookKind.AfterCommit, hook);

    /// <inheritdoc cref="AfterCommit(Func{T, AdminContext, Task})" />
    public AdminResource<T> AfterCommit(Action<T, AdminContext> hook) => AfterCommit(AsAsync(hook));

    private static Func<T, AdminContext, Task> AsAsync(Action<T, AdminContext> hook)
    {
        ArgumentNullException.ThrowIfNull(hook);
        return (record, context) =>
        {
            hook(record, context);
            return Task.CompletedTask;
        };
    }

    private AdminResource<T> AddHook(HookKind kind, Func<T, AdminContext, Task> hook) =>
        With(() => _resource.Hooks.Add(new(kind, (record, context) => hook((T)record, context))), hook);

    private AdminResource<T> AddAction(
        string label, Action<AdminAction>? configure, Func<Grid<T>, ActionRunner, Grid<T>> addTo)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(label);
        var action = new ActionSettings(label, addTo);
        configure?.Invoke(new(action, _admin));
        return With(() => _resource.Actions.Add(action));
    }
}
