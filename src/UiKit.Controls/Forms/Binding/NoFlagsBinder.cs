using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace UiKit.Controls;

/// <summary>Binds flags with nothing checked. MVC's own binder refuses that unless a member is named for 0.</summary>
internal sealed class NoFlagsBinder(IModelBinder inner) : IModelBinder
{
    public Task BindModelAsync(ModelBindingContext bindingContext)
    {
        var name = bindingContext.ModelName;
        var values = bindingContext.ValueProvider.GetValue(name);
        var isFromTheKit = PostedForm.Of(bindingContext.HttpContext)?.Holding(name) is not null;
        if (!isFromTheKit || values.FirstValue != "0") return inner.BindModelAsync(bindingContext);

        var none = Enum.ToObject(bindingContext.ModelMetadata.UnderlyingOrModelType, 0);
        bindingContext.ModelState.SetModelValue(name, values);
        bindingContext.Result = ModelBindingResult.Success(none);
        return Task.CompletedTask;
    }
}
