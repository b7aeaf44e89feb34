using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Controls;

/// <summary>
/// Sees to the posted values of hidden fields. Nobody could put their errors right, so they have none.
/// And since they are not validated, one that is not valid must not be left for the handler to save.
/// </summary>
internal static class ShownValues
{
    public static bool HasConditions(ModelMetadata model) =>
        model.Properties.Any(property => Condition.Of(property) is not null);

    /// <summary>For values that have no entries in <c>ModelState</c>, as those of a JSON body.</summary>
    public static void SettleUnnamed(ActionContext action, object owner, IEnumerable<ModelMetadata> properties)
    {
        foreach (var property in Hidden(owner, properties)) Check(action, owner, property, isUnread: false);
    }

    private static List<ModelMetadata> Hidden(object owner, IEnumerable<ModelMetadata> properties) =>
        [.. properties.Where(each => Condition.Of(each)?.HoldsFor(owner) == false)];

    private static void Settle(ActionContext action, object owner, IEnumerable<ModelMetadata> properties, string prefix)
    {
        var state = action.ModelState;
        foreach (var property in Hidden(owner, properties))
        {
            var name = ModelNames.CreatePropertyModelName(prefix, property.BinderModelName ?? property.PropertyName);
            var entries = state.Under(name);
            var isUnread = entries.Exists(entry => entry.Value.Errors.Count > 0);
            entries.ForEach(entry => state.Forgive(entry.Key, entry.Value));
            if (entries.Count > 0 || property.PropertyGetter!(owner) is null) Check(action, owner, property, isUnread);
        }
    }

    private static void Check(ActionContext action, object owner, ModelMetadata property, bool isUnread)
    {
        if (property.PropertyGetter!(owner) is not { } value)
        {
            if (property.ModelType == typeof(string)) BlankValues.TryClear(owner, property);
            return;
        }

        var isKept = !(isUnread && property.IsComplexType) && IsValid(action, owner, property, value);
        if (!isKept && !BlankValues.TryClear(owner, property)) Refusals.Add(action.ModelState, Refusals.NotValid);
    }

    private static bool IsValid(ActionContext action, object owner, ModelMetadata property, object value)
    {
        var services = action.HttpContext.RequestServices;
        var rules = (ValueTypes.ParameterOf(property) ?? property).ValidatorMetadata.OfType<ValidationAttribute>();
        var context = new ValidationContext(owner, services, null) { MemberName = property.PropertyName };
        if (!Validator.TryValidateValue(value, context, null, rules)) return false;
        if (!property.IsComplexType) return true;

        var trial = new ActionContext(action.HttpContext, action.RouteData, action.ActionDescriptor);
        services.GetRequiredService<IObjectModelValidator>().Validate(trial, null, "", value);
        return trial.ModelState.ErrorCount == 0;
    }

    /// <summary>Goes around the binder of a class that has such properties, and so runs before validation.</summary>
    internal sealed class Binder(IModelBinder inner) : IModelBinder
    {
        public async Task BindModelAsync(ModelBindingContext bindingContext)
        {
            await inner.BindModelAsync(bindingContext);
            if ((bindingContext.Result.Model ?? bindingContext.Model) is not { } model) return;
            var properties = bindingContext.ModelMetadata.Properties;
            Settle(bindingContext.ActionContext, model, properties, bindingContext.ModelName);
        }
    }

    /// <summary>MVC binds and validates each of a page's own properties alone, and asks no filter about them.</summary>
    internal sealed class PageFilter : IPageFilter, IOrderedFilter
    {
        public int Order => int.MinValue;

        public void OnPageHandlerExecuting(PageHandlerExecutingContext context)
        {
            var bound = context.ActionDescriptor.BoundProperties;
            if (bound.Count < 2) return;
            var metadata = context.HttpContext.RequestServices.GetRequiredService<IModelMetadataProvider>();
            var properties = metadata.GetMetadataForType(context.HandlerInstance.GetType()).Properties;
            Settle(context, context.HandlerInstance, bound.Select(each => properties[each.Name]!), "");
        }

        public void OnPageHandlerSelected(PageHandlerSelectedContext context)
        {
        }

        public void OnPageHandlerExecuted(PageHandlerExecutedContext context)
        {
        }
    }
}
