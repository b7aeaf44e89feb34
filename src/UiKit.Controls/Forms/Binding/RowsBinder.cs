using System.Collections;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace UiKit.Controls;

/// <summary>
/// Binds a repeater's list, gives its rows their sealed values, and notes which item each row became.
/// </summary>
internal sealed class RowsBinder(IModelBinder inner, IPairsBinder? pairs) : IModelBinder
{
    public Task BindModelAsync(ModelBindingContext bindingContext) =>
        PostedForm.Of(bindingContext.HttpContext) is { } posted && posted.Holding(bindingContext.ModelName) is { } sent
            ? BindAsync(bindingContext, posted, sent)
            : inner.BindModelAsync(bindingContext);

    private async Task BindAsync(ModelBindingContext context, PostedForm posted, CorrectedValues sent)
    {
        FixedLists.ClearForBinding(context);
        if (sent.Lists.TryGetValue(context.ModelName, out var count)) await BindRowsAsync(context, posted, sent);
        else await inner.BindModelAsync(context);

        var isStock = inner.GetType().Assembly == typeof(ModelBinderFactory).Assembly;
        var hasItems = count > 0 || context.ValueProvider.GetValue(context.ModelName).Any(text => text.Length > 0);
        if (isStock && hasItems) FixedLists.RefuseIfUnfilled(context);
    }

    private async Task BindRowsAsync(ModelBindingContext context, PostedForm posted, CorrectedValues sent)
    {
        var (name, item) = (context.ModelName, context.ModelMetadata.ElementMetadata!);
        var rows = pairs is null ? await BindListAsync(context) : await pairs.BindAsync(context);
        if (rows is null) return;

        List<object?> items = [.. rows.Cast<object?>()];
        posted.Rows.Add(name, context.Result.Model, items);
        foreach (var (place, row) in items.Index())
        {
            if (row is null || !sent.Seals.TryGetValue($"{name}[{place}]", out var seal)) continue;
            if (SealedValues.TryApply(context.HttpContext, seal, item, row)) continue;
            posted.HasBrokenSeal = true;
            Refusals.Add(context.ModelState, Refusals.OutOfDate);
        }
    }

    private async Task<IEnumerable?> BindListAsync(ModelBindingContext context)
    {
        await inner.BindModelAsync(context);
        return context.Result.Model as IEnumerable;
    }
}
