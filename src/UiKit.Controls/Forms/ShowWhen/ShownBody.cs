using System.Collections;
using System.Reflection;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Controls;

/// <summary>
/// Does what <see cref="ShownValues"/> does for a <c>[FromBody]</c> model, which one binder reads whole.
/// </summary>
internal sealed class ShownBody(IModelBinder inner) : IModelBinder
{
    /// <summary>MVC's own limit for validation. A computed property could otherwise lead on for ever.</summary>
    private const int Deepest = 32;

    /// <summary>Whether the model, or anything inside it, has a <see cref="ShowWhenAttribute"/>.</summary>
    public static bool HasConditions(ModelBinderProviderContext context) =>
        LeadsToConditions(context.Metadata.UnderlyingOrModelType, context.MetadataProvider, [], 0);

    public async Task BindModelAsync(ModelBindingContext bindingContext)
    {
        await inner.BindModelAsync(bindingContext);
        var provider = bindingContext.HttpContext.RequestServices.GetRequiredService<IModelMetadataProvider>();
        var seen = new HashSet<object>(ReferenceEqualityComparer.Instance);
        var worthVisiting = new Dictionary<Type, bool>();

        bool IsWorthVisiting(Type type) => worthVisiting.TryGetValue(type, out var known)
            ? known
            : worthVisiting[type] = LeadsToConditions(type, provider, [], 0);

        // From the inside out, as nested binders run.
        void Visit(object? model, int depth)
        {
            if (model is null || depth > Deepest || !IsWorthVisiting(model.GetType()) || !seen.Add(model)) return;
            if (model is IEnumerable items)
            {
                foreach (var item in items) Visit(item, depth + 1);
                return;
            }

            var properties = provider.GetMetadataForType(model.GetType()).Properties;
            foreach (var property in properties.Where(each => IsWorthVisiting(each.UnderlyingOrModelType)))
            {
                Visit(property.PropertyGetter!(model), depth + 1);
            }

            ShownValues.SettleUnnamed(bindingContext.ActionContext, model, properties);
        }

        Visit(bindingContext.Result.Model, 0);
    }

    private static bool LeadsToConditions(Type type, IModelMetadataProvider provider, HashSet<Type> seen, int depth)
    {
        var metadata = provider.GetMetadataForType(type);
        if (!metadata.IsComplexType || depth > Deepest || !seen.Add(type)) return false;

        IEnumerable<ModelMetadata> parts = metadata.ElementMetadata is { } item ? [item] : metadata.Properties;
        var derived = type.GetCustomAttributes<JsonDerivedTypeAttribute>().Select(each => each.DerivedType);
        return parts.Any(part => Condition.Of(part) is not null)
            || parts.Select(part => part.UnderlyingOrModelType)
                .Concat(derived)
                .Any(next => LeadsToConditions(next, provider, seen, depth + 1));
    }
}
