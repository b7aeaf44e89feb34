using Microsoft.AspNetCore.Mvc.ModelBinding;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>Shows the form of a <see cref="GridAction"/>, or runs it.</summary>
internal static class ActionRequest
{
    public static async Task<GridPage> RespondAsync<T>(
        Declaration grid, IQueryable<T> source, string name, Exchange exchange)
    {
        var (state, request) = (exchange.State, exchange.Request);
        if (state.Declared.Actions.FirstOrDefault(each => each.Name == name) is not { } action) return exchange.Forbid();

        var form = action.NewForm(state.Context);
        GridPage Show() => form is null
            ? exchange.ReturnToList()
            : new(state, 0) { Form = new(action, form), IsWholeResponse = request.IsDialog() };
        if (!exchange.IsPost) return Show();
        if (await exchange.AdmitAsync() is { } refusal) return refusal;

        if (action.FormType is { } type)
        {
            var metadata = state.Context.Service<IModelMetadataProvider>().GetMetadataForType(type);
            form = (await exchange.BindAsync(metadata, "", form)).Model ?? form;
        }

        if (!exchange.ModelState.IsValid || request.IsRefresh()) return Show();
        var row = (state.Url.ValueOf(GridParameters.ActionKey), state.Url.ValueOf(GridParameters.ActionVersion) ?? "");
        if (await Selection.ReadAsync(grid, source, request, row) is not { } selected) return exchange.ReturnToList();

        var context = new GridActionContext(state.Context, exchange.ModelState, request.HttpContext.RequestAborted);
        var message = await action.RunOnAsync(selected, form, context);
        string[] errors =
            [.. exchange.ModelState.Values.SelectMany(each => each.Errors).Select(each => each.ErrorMessage)];
        if (errors.Length > 0 && form is not null) return Show();
        if (errors.Length > 0) exchange.Toast(string.Join(' ', errors), AlertType.Error);
        else if (!string.IsNullOrEmpty(message)) exchange.Toast(message, AlertType.Success);
        return exchange.ReturnToList();
    }
}

/// <summary>An action's form, as it is shown.</summary>
internal sealed record OpenForm(GridAction Action, object Model);
