using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using UiKit.Controls;

namespace UiKit.RichText;

/// <summary>Cleans each <see cref="UiRichTextAttribute"/> value of a form, a query string or a route.</summary>
internal sealed class RichTextBinders : IPostConfigureOptions<MvcOptions>, IModelBinderProvider
{
    public void PostConfigure(string? name, MvcOptions options) => options.ModelBinderProviders.Insert(0, this);

    public IModelBinder? GetBinder(ModelBinderProviderContext context) =>
        UiMarkupAttribute.Of(context.Metadata) is UiRichTextAttribute rule
        && context.BindingInfo.BindingSource is not { IsGreedy: true }
            ? new Binder(rule)
            : null;

    private sealed class Binder(UiRichTextAttribute rule) : IModelBinder
    {
        public Task BindModelAsync(ModelBindingContext bindingContext)
        {
            var (name, services) = (bindingContext.ModelName, bindingContext.HttpContext.RequestServices);
            var sent = bindingContext.ValueProvider.GetValue(name);
            if (sent == ValueProviderResult.None) return Task.CompletedTask;

            bindingContext.ModelState.SetModelValue(name, sent);
            var posted = OriginalHtml.AsPosted(sent.FirstValue ?? "");
            var carried = bindingContext.ValueProvider.GetValue(OriginalHtml.InputFor(name)).FirstValue;
            var original = carried is null ? null : OriginalHtml.In(services).Unprotect(carried);
            if (carried is not null && original is null)
            {
                const string OutOfDate = "This form is out of date. Copy what you changed, and open it again.";
                bindingContext.ModelState.TryAddModelError(name, services.GetRequiredService<UiWords>().Localize(OutOfDate));
            }
            else if (original is not null && posted == OriginalHtml.ShownFor(original))
            {
                bindingContext.Result = ModelBindingResult.Success(original);
            }
            else if (rule.TryClean(posted) is { } clean)
            {
                var isNull = clean == "" && bindingContext.ModelMetadata.ConvertEmptyStringToNull;
                bindingContext.Result = ModelBindingResult.Success(isNull ? null : clean);
            }
            else
            {
                bindingContext.ModelState.TryAddModelError(name, rule.RefusalOf(posted, services));
            }

            return Task.CompletedTask;
        }
    }
}
