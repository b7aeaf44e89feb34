using System.Collections;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace UiKit.Controls;

/// <summary>MVC fills the list that a model starts with. If it cannot, it drops what was sent without a word.</summary>
internal static class FixedLists
{
    /// <summary>An <c>IEnumerable&lt;T&gt;</c> that starts as <c>[]</c> is an array, so it gets a new list.</summary>
    public static void ClearForBinding(ModelBindingContext context)
    {
        var item = context.ModelMetadata.ElementType!;
        var takesAList = context.ModelType.IsAssignableFrom(typeof(List<>).MakeGenericType(item));
        if (context.Model is not { } own || !takesAList) return;

        var collection = typeof(ICollection<>).MakeGenericType(item);
        var isOpen = collection.IsInstanceOfType(own)
            && collection.GetProperty(nameof(ICollection<>.IsReadOnly))!.GetValue(own) is false;
        if (!isOpen) context.Model = null;
    }

    /// <summary>For a list that items were sent to.</summary>
    public static void RefuseIfUnfilled(ModelBindingContext context)
    {
        var (name, state) = (context.ModelName, context.ModelState);
        if (context.Result.Model is IEnumerable items && items.Cast<object?>().Any()) return;
        if (context.ModelMetadata.IsReadOnly || state.FindKeysWithPrefix(name).Any(HasError)) return;

        var type = context.ModelType.Name.Split('`')[0];
        state.TryAddModelError(name, $"'{name}' cannot be saved, because MVC cannot fill its {type}. Make it a List.");
    }

    private static bool HasError(KeyValuePair<string, ModelStateEntry> entry) => entry.Value.Errors.Count > 0;
}
