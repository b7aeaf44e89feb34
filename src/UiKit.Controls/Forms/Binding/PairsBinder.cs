using System.Collections;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace UiKit.Controls;

internal interface IPairsBinder
{
    /// <summary>
    /// Binds the dictionary, and returns every row that was sent, those that it could not take included.
    /// </summary>
    Task<IEnumerable?> BindAsync(ModelBindingContext context);
}

/// <summary>Binds a dictionary's rows. MVC's own binder throws on a key that is empty or given twice.</summary>
internal sealed class PairsBinder<TKey, TValue>(IModelBinder listBinder, ModelMetadata list) : IPairsBinder
    where TKey : notnull
{
    public async Task<IEnumerable?> BindAsync(ModelBindingContext context)
    {
        List<KeyValuePair<TKey, TValue>>? rows;
        using (context.EnterNestedScope(list, context.FieldName, context.ModelName, model: null))
        {
            await listBinder.BindModelAsync(context);
            rows = context.Result.Model as List<KeyValuePair<TKey, TValue>>;
        }

        if (rows is null) return null;
        var dictionary = Emptied(context);
        foreach (var (place, (key, value)) in rows.Index())
        {
            var row = $"{context.ModelName}[{place}]";
            var isTaken = key is not null && dictionary.TryAdd(key, value);
            if (isTaken || context.ModelState.GetFieldValidationState(row) == ModelValidationState.Invalid) continue;
            Refusals.Add(context.ModelState, key is null ? Refusals.NoKey : Refusals.SameKey, row + ".Key");
        }

        context.Result = ModelBindingResult.Success(dictionary);
        return rows;
    }

    /// <summary>The model's own if it has one, which may have a comparer.</summary>
    private static IDictionary<TKey, TValue> Emptied(ModelBindingContext context)
    {
        if (context.Model is IDictionary<TKey, TValue> { IsReadOnly: false } own)
        {
            own.Clear();
            return own;
        }

        return context.ModelType.IsAssignableFrom(typeof(Dictionary<TKey, TValue>))
            ? new Dictionary<TKey, TValue>()
            : (IDictionary<TKey, TValue>)Activator.CreateInstance(context.ModelType)!;
    }
}
