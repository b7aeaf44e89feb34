using System.Linq.Expressions;

namespace UiKit.Data;

/// <summary>An action on a grid's selected rows, which first asks for a form in a dialog.</summary>
/// <typeparam name="T">The type of the items in the list.</typeparam>
/// <typeparam name="TForm">The form's model, which MVC binds and validates.</typeparam>
public abstract class GridAction<T, TForm> : GridAction
    where TForm : class, new()
{
    /// <summary>Creates an action.</summary>
    /// <param name="label">The text of its button and menu item, and the title of its dialog.</param>
    /// <param name="name">Its name in the query string. The default is the label in kebab-case.</param>
    protected GridAction(string label, string? name = null)
        : base(label, name)
    {
        var names = typeof(TForm).GetProperties().Select(each => each.Name);
        if (names.Contains(Selection.KeysField, StringComparer.OrdinalIgnoreCase))
        {
            throw new ArgumentException(
                $"{typeof(TForm).Name} has a property named Ids, which is the name of the selected keys. Rename it.");
        }
    }

    /// <summary>A partial view with the form's fields. By default, each property gets a <c>ui-field</c>.</summary>
    public virtual string? FieldsView => null;

    /// <summary>
    /// Limits the action to some rows. Other rows lack it in their menu, and are left out of a selection.
    /// </summary>
    public virtual Expression<Func<T, bool>>? AppliesTo => null;

    internal override string? Question => null;

    internal override Type FormType => typeof(TForm);

    internal override string? FormPartial => FieldsView;

    /// <summary>Creates the form's model, with the values that it starts with.</summary>
    public virtual TForm CreateForm(GridContext context) => new();

    /// <summary>Changes the selected rows, and saves the change. It is called only for a valid form.</summary>
    /// <param name="selected">The selected rows, within those that the user may see.</param>
    /// <param name="form">The posted form.</param>
    /// <param name="context">The user, the services and the errors.</param>
    /// <returns>A message to show in a toast, or null.</returns>
    public abstract Task<string?> RunAsync(IQueryable<T> selected, TForm form, GridActionContext context);

    internal override object NewForm(GridContext context) => CreateForm(context);

    internal override Task<string?> RunOnAsync(IQueryable selected, object? form, GridActionContext context)
    {
        var rows = (IQueryable<T>)selected;
        return RunAsync(AppliesTo is { } test ? rows.Where(test) : rows, (TForm)form!, context);
    }
}
