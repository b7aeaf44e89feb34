using System.Security.Claims;

namespace UiKit.Data;

/// <summary>
/// What all of a grid's action objects have: a label, an icon and a permission.
/// Derive from <see cref="GridAction{T}"/>, or from <see cref="GridAction{T, TForm}"/> for an action with a form.
/// </summary>
/// <remarks>One instance serves all requests, so get services and the user from the context.</remarks>
public abstract class GridAction
{
    /// <summary>Creates an action with a label, and optionally a name other than the label in kebab-case.</summary>
    protected GridAction(string label, string? name) =>
        (Label, Name) = (label, name is null ? Names.Of(label) : Names.Checked(name));

    /// <summary>The text of the action's button and menu item.</summary>
    public string Label { get; }

    /// <summary>The action's name in the query string.</summary>
    public string Name { get; }

    /// <summary>The name of an icon to show before the label.</summary>
    public virtual string? Icon => null;

    /// <summary>Whether the action is styled as destructive.</summary>
    public virtual bool IsDangerous => false;

    /// <summary>Whether each row's menu has the action. The default is true.</summary>
    public virtual bool IsRowAction => true;

    /// <summary>Whether the action has a button for the selected rows. The default is true.</summary>
    public virtual bool IsBulkAction => true;

    /// <summary>The name of the row value that says which rows it applies to.</summary>
    internal string RowValueName => "ui-action-" + Name;

    internal abstract string? Question { get; }

    /// <summary>Null if it has no form.</summary>
    internal abstract Type? FormType { get; }

    internal abstract string? FormPartial { get; }

    /// <summary>Decides who may use the action. Other users get no button, and a 403 response.</summary>
    public virtual bool IsAllowed(ClaimsPrincipal user) => true;

    internal abstract object? NewForm(GridContext context);

    internal abstract Task<string?> RunOnAsync(IQueryable selected, object? form, GridActionContext context);
}
