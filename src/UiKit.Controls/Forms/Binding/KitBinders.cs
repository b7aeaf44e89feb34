using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Binders;

namespace UiKit.Controls;

/// <summary>
/// Goes around the app's binders of numbers, times, flags and lists, which it leaves alone for a request with no
/// markers, and around those of classes that use <see cref="ShowWhenAttribute"/>.
/// </summary>
internal sealed class KitBinders(IList<IModelBinderProvider> providers) : IModelBinderProvider
{
    public IModelBinder? GetBinder(ModelBinderProviderContext context)
    {
        var (metadata, type) = (context.Metadata, context.Metadata.UnderlyingOrModelType);
        var isFormatted = ValueTypes.IsNumber(type) || ValueTypes.IsTime(type) || type == typeof(TimeSpan);
        var isList = ValueTypes.ItemOf(metadata) is not null;
        var isBody = context.BindingInfo.BindingSource == BindingSource.Body;
        if (isBody) return ShownBody.HasConditions(context) && Stock(context) is { } body ? new ShownBody(body) : null;

        var hasConditions = !isList && IsPostedObject(context) && ShownValues.HasConditions(metadata);
        if (!isFormatted && !isList && !hasConditions && !metadata.IsFlagsEnum) return null;

        if (Stock(context) is not { } binder) return null;
        if (metadata.IsFlagsEnum) return binder is EnumTypeModelBinder ? new NoFlagsBinder(binder) : binder;
        if (hasConditions) return new ShownValues.Binder(binder);
        return isFormatted
            ? new FormattedValueBinder(binder, Scale.Of(metadata))
            : new RowsBinder(binder, PairsBinderFor(binder, context));
    }

    private IModelBinder? Stock(ModelBinderProviderContext context) => providers
        .Where(provider => provider != this)
        .Select(provider => provider.GetBinder(context))
        .FirstOrDefault(found => found is not null);

    private static bool IsPostedObject(ModelBinderProviderContext context) =>
        context.Metadata.IsComplexType && context.BindingInfo.BindingSource is not { IsFromRequest: false };

    private static IPairsBinder? PairsBinderFor(IModelBinder binder, ModelBinderProviderContext context)
    {
        static bool Is(Type type, Type generic) => type.IsGenericType && type.GetGenericTypeDefinition() == generic;

        // MVC takes a read-only dictionary for an object with nothing to bind.
        var isDictionary = Is(binder.GetType(), typeof(DictionaryModelBinder<,>))
            || (binder is ComplexObjectModelBinder && Is(context.Metadata.ModelType, typeof(IReadOnlyDictionary<,>)));
        if (!isDictionary) return null;

        var listType = typeof(List<>).MakeGenericType(context.Metadata.ElementType!);
        var list = context.MetadataProvider.GetMetadataForType(listType);
        var type = typeof(PairsBinder<,>).MakeGenericType(context.Metadata.ElementType!.GenericTypeArguments);
        return (IPairsBinder)Activator.CreateInstance(type, context.CreateBinder(list), list)!;
    }

    /// <summary>Refuses what could not be read exactly, and leaves what was typed for the response to show.</summary>
    private sealed class FormattedValueBinder(IModelBinder inner, int? scale) : IModelBinder
    {
        public Task BindModelAsync(ModelBindingContext bindingContext) =>
            PostedForm.Of(bindingContext.HttpContext)?.Holding(bindingContext.ModelName) is { } sent
                ? BindAsync(bindingContext, sent)
                : inner.BindModelAsync(bindingContext);

        private async Task BindAsync(ModelBindingContext context, CorrectedValues sent)
        {
            var (name, state) = (context.ModelName, context.ModelState);
            var values = context.ValueProvider.GetValue(name);

            // The same name may also be in the route or a header, for a parameter that looks only there.
            var isSent = values.FirstValue is { } first && sent.Values.GetValueOrDefault(name).Contains(first);
            if (isSent && sent.Refused.TryGetValue(name, out var refused))
            {
                if (state[name]?.Errors.Count > 0) return;
                state.SetModelValue(name, values.Values.ToArray(), refused);
                state.TryAddModelError(name, new FormatException(), context.ModelMetadata);
                return;
            }

            await inner.BindModelAsync(context);
            if (!isSent || !sent.Typed.TryGetValue(name, out var typed)) return;
            state.SetModelValue(name, new(typed));
            if (scale is not { } places || !Scale.IsExceeded(places, context.Result.Model)) return;
            state.TryAddModelError(name, new FormatException(), context.ModelMetadata);
            context.Result = ModelBindingResult.Failed();
        }
    }
}
