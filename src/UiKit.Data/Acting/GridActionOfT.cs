using System.Linq.Expressions;

namespace UiKit.Data;

/// <summary>
/// An action on a grid's selected rows. Pass an instance to <see cref="Grid{T}.Action(GridAction{T})"/>.
/// </summary>
/// <typeparam name="T">The type of the items in the list.</typeparam>
/// <param name="label">The text of the action's button and menu item.</param>
/// <param name="name">Its name in the query string. The default is the label in kebab-case.</param>
public abstract class GridAction<T>(string label, string? name = null) : GridAction(label, name)
{
    /// <summary>A question to ask in a confirmation dialog before the action runs.</summary>
    public virtual string? Confirm => null;

    /// <summary>
    /// Limits the action to some rows. Other rows lack it in their menu, and are left out of a selection.
    /// </summary>
    public virtual Expression<Func<T, bool>>? AppliesTo => null;

    internal override string? Question => Confirm;

    internal override Type? FormType => null;

    internal override string? FormPartial => null;

    /// <summary>Changes the selected rows, and saves the change.</summary>
    /// <param name="selected">The selected rows, within those that the user may see.</param>
    /// <param name="context">The user, the services and the errors.</param>
    /// <returns>A message to show in a toast, or null.</returns>
    public abstract Task<string?> RunAsync(IQueryable<T> selected, GridActionContext context);

    internal override object? NewForm(GridContext context) => null;

    internal override Task<string?> RunOnAsync(IQueryable selected, object? form, GridActionContext context) =>
        RunAsync(AppliesTo is { } test ? ((IQueryable<T>)selected).Where(test) : (IQueryable<T>)selected, context);
}
