using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.Extensions.Options;

namespace UiKit.Data;

/// <summary>The HTTP side of one of the grid's own actions or edits: its token, its form and its response.</summary>
/// <param name="state">The list that it belongs to.</param>
/// <param name="request">The request.</param>
/// <param name="action">Null if the app has only asked to read.</param>
internal sealed class Exchange(ListState state, HttpRequest request, ActionContext? action)
{
    /// <summary>Keeps these binders apart from those that MVC caches for the same metadata.</summary>
    private static readonly object BinderToken = new();

    public ListState State => state;

    public HttpRequest Request => request;

    public bool IsPost => HttpMethods.IsPost(request.Method);

    public ActionContext Action => action ?? throw new InvalidOperationException(
        "This POST request is for one of the grid's actions or editable cells. Have the list's action accept POST, "
        + "and write 'var page = await grid.HandleAsync(rows, ControllerContext); return page.Result ?? View(page);'.");

    public ModelStateDictionary ModelState => Action.ModelState;

    /// <summary>Null if the post may go on. Whatever MVC has bound from it so far was not meant for the app.</summary>
    public async Task<GridPage?> AdmitAsync()
    {
        ModelState.Clear();
        if (await Selection.FormOfAsync(request) is null)
        {
            return End(Refusals.Text(state.Locale.Localize("Something that was sent is not valid.")));
        }

        var isValid = await state.Context.Service<IAntiforgery>().IsRequestValidAsync(request.HttpContext);
        return isValid && request.HasFormContentType ? null : End(new AntiforgeryValidationFailedResult());
    }

    /// <summary>Binds and validates a posted value, as MVC does for an action's parameter.</summary>
    /// <param name="metadata">Its type or property.</param>
    /// <param name="name">Its name in the form, or the prefix of its properties.</param>
    /// <param name="model">The object to fill, if there is one.</param>
    /// <param name="container">The object whose property it is, for validation attributes.</param>
    public async Task<ModelBindingResult> BindAsync(
        ModelMetadata metadata, string name, object? model = null, object? container = null)
    {
        var own = (Action as ControllerContext)?.ValueProviderFactories
            ?? (Action as PageContext)?.ValueProviderFactories;
        var factories = own?.Count > 0 ? own : state.Context.Service<IOptions<MvcOptions>>().Value.ValueProviderFactories;
        var values = await CompositeValueProvider.CreateAsync(Action, factories);
        var info = new BindingInfo { BindingSource = BindingSource.Form, BinderModelName = name };
        info.BinderType = metadata.BinderType;

        var binder = state.Context.Service<IModelBinderFactory>()
            .CreateBinder(new() { Metadata = metadata, BindingInfo = info, CacheToken = BinderToken });
        var parameter = new ParameterDescriptor { Name = name, ParameterType = metadata.ModelType, BindingInfo = info };
        return await state.Context.Service<ParameterBinder>()
            .BindModelAsync(Action, binder, values, parameter, metadata, model, container);
    }

    public void Toast(string message, AlertType type) => request.HttpContext.AddToast(message, type);

    public GridPage Forbid() =>
        End(Refusals.Text(state.Locale.Localize("You may not do this."), StatusCodes.Status403Forbidden));

    public GridPage ReturnToList() => End(new RedirectResult(state.Url.Path + QueryString.Create(state.Url.Except())));

    private GridPage End(IActionResult result) => new(state, 0) { Outcome = result };
}
