using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>Opens a cell's editor, or saves what it has posted.</summary>
internal sealed class EditRequest<T>(RowQuery<T> query, Exchange exchange)
{
    /// <summary>Why the value was refused, if that is not one of MVC's messages.</summary>
    private string? _error;

    private ListState State => query.State;

    /// <param name="cell">The column's name, a space and the row's key.</param>
    public async Task<GridPage> RespondAsync(string cell)
    {
        if (exchange.IsPost && await exchange.AdmitAsync() is { } refusal) return refusal;
        var parts = cell.Split(' ', 2);
        var column = Array.Find(State.Allowed, each => each.Name == parts[0] && each.Declared.Editor is not null);
        if (column is null) return exchange.Forbid();

        var row = new EditedRow<T>(query, column, parts.ElementAtOrDefault(1) ?? "");
        var isAlone = !exchange.IsPost && State.Url.ValueOf(GridParameters.EditorOnly) is not null;
        var isThere = await row.ReadAsync();
        if (isAlone) return new(State, 0) { Editor = isThere ? await row.OpenAsync() : null, IsWholeResponse = true };

        if (isThere && exchange.IsPost && await SaveAsync(row)) return exchange.ReturnToList();
        if (!row.IsThere)
        {
            exchange.Toast(
                State.Locale.Localize("This row can no longer be edited. Nothing was saved."), AlertType.Error);
            if (exchange.IsPost) return exchange.ReturnToList();
        }

        var page = await PageReader.ReadAsync(query);
        page.Editor = row.IsThere ? await row.OpenAsync() with { Error = _error } : null;
        return page;
    }

    private static bool IsConflict(Exception error) => error.GetType().Name == "DbUpdateConcurrencyException";

    /// <summary>MVC binds an empty text as null.</summary>
    private static bool IsSame(object? typed, object? shown) =>
        Equals(typed, shown) || (typed is null && shown is string text && string.IsNullOrWhiteSpace(text));

    /// <summary>True if the row now has the posted value. Otherwise it has gone, or the field has an error.</summary>
    private async Task<bool> SaveAsync(EditedRow<T> row)
    {
        var (edited, errors) = (row.Edited, exchange.ModelState);
        var owner = await row.ReadOwnerAsync();
        var bound = await exchange.BindAsync(edited.Shown, OpenEditor.Field, container: owner);

        // After an error, the editor is still about the value that the user first saw.
        row.Seen = $"{exchange.Request.Form[OpenEditor.SeenField]}";
        if (!errors.IsValid || exchange.Request.IsRefresh()) return false;
        if (!bound.IsModelSet) return Reject(State.Locale.Localize("Something that was sent is not valid."));
        if (IsSame(bound.Model, edited.ToShown(row.Value))) return true;
        if (row.Seen != row.Digest) return Conflict(row);

        var (value, error) = edited.ToStored(bound.Model, row.Value, query.Storage);
        if ((error ?? await row.ChoiceErrorAsync(value)) is { } reason) return Reject(reason);
        if (edited.Shown != edited.Stored && State.Context.Service<IObjectModelValidator>() is ObjectModelValidator rules)
        {
            rules.Validate(exchange.Action, null, OpenEditor.Field, value, edited.Stored, owner);
            if (!errors.IsValid) return false;
        }

        var change = new CellChange(State.Context, await row.UnchangedAsync(), value, row.Value, query.Aborted);
        var count = await RunAsync(row.Editor, change);
        if (change.Errors.Count > 0) return Reject(string.Join(' ', change.Errors));
        if (count > 0) return true;

        if (!await row.ReadAsync()) return false;
        if (IsSame(bound.Model, edited.ToShown(row.Value))) return true;
        return row.Seen == row.Digest ? Reject(State.Locale.Localize("This was not saved. Try again.")) : Conflict(row);
    }

    private static async Task<int> RunAsync(CellEditor editor, CellChange change)
    {
        try
        {
            return await editor.SaveAsync(change);
        }
        catch (Exception error) when (IsConflict(error))
        {
            return 0;
        }
    }

    private bool Conflict(EditedRow<T> row)
    {
        row.Seen = row.Digest;
        return Reject(
            State.Locale.Localize("Someone else has changed this to “{0}”. Save again to replace it.", row.Text));
    }

    private bool Reject(string message)
    {
        exchange.ModelState.AddModelError(OpenEditor.Field, _error = message);
        return false;
    }
}
