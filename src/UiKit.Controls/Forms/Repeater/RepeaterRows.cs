using System.Collections;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Controls;

/// <summary>
/// The keys and the content of a repeater's rows.
/// A row's fields are named by its key, so removing one renames no other.
/// </summary>
internal sealed class RepeaterRows(FieldState state, ViewContext view, string? partial)
{
    private const int DeepestNesting = 8;

    private ModelExpression List => state.Bound!.Expression;

    private ModelMetadata Item => List.Metadata.ElementMetadata!;

    public string IndexName => state.Name.Length == 0 ? "Index" : state.Name + ".Index";

    /// <summary>Stands for a new row's key. It differs from that of any repeater around.</summary>
    public string BlankKey => $"__new{state.Name.Count(letter => letter == '[')}__";

    /// <summary>The errors and the text of a post are filed under its keys, so those are used again.</summary>
    public IEnumerable<(string Key, object? Item)> Items()
    {
        var items = (List.Model as IEnumerable)?.Cast<object?>().ToList() ?? [];
        var sent = state.Form?.ShowsThePost == false
            ? []
            : Marker.Sent(view.HttpContext.Request, IndexName).OfType<string>().ToList();
        if (sent.Count == items.Count) return sent.Zip(items);

        // The app has added or removed rows since, so no row may have a key of the post.
        var keys = Enumerable.Range(0, items.Count + sent.Count)
            .Select(number => ValueTypes.TextOf(number))
            .Except(sent);
        return keys.Zip(items);
    }

    public object? BlankItem()
    {
        if (!Item.IsComplexType)
        {
            return Item.IsReferenceOrNullableType ? null : Activator.CreateInstance(Item.ModelType);
        }

        return Item.ModelType.GetConstructor([])?.Invoke(null) ?? RuntimeHelpers.GetUninitializedObject(Item.ModelType);
    }

    public async Task<object> ContentAsync(string key, object? item)
    {
        if (state.Name.Count(letter => letter == '[') > DeepestNesting)
        {
            throw new PropException(
                $"Repeaters are nested more than {DeepestNesting} deep, at '{state.Name}'. "
                + "Give one a 'partial' that leaves its own list out.");
        }

        item ??= BlankItem();
        return partial is null ? Fields($"{List.Name}[{key}]", item) : await PartialAsync(key, item);
    }

    private Field[] Fields(string name, object? item)
    {
        var explorer = List.ModelExplorer.GetExplorerForExpression(Item, item);
        if (!Item.IsComplexType) return [new() { For = new(name, explorer), Label = state.Label, HideLabel = true }];
        return
        [
            .. from property in explorer.Properties
               where property.Metadata is { ShowForEdit: true, IsBindingAllowed: true }
               where !property.Metadata.IsReadOnly || property.Metadata.IsCollectionType
               select new Field { For = new($"{name}.{property.Metadata.PropertyName}", property) },
        ];
    }

    private Task<IHtmlContent> PartialAsync(string key, object? item)
    {
        var html = view.HttpContext.RequestServices.GetRequiredService<IHtmlHelper>();
        (html as IViewContextAware)?.Contextualize(view);
        var data = new ViewDataDictionary<object?>(view.ViewData, item);
        data.TemplateInfo.HtmlFieldPrefix = $"{state.Name}[{key}]";
        return html.PartialAsync(partial!, item, data);
    }
}
