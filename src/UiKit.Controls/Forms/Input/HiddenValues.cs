using System.Collections;
using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace UiKit.Controls;

/// <summary>A hidden input for each item of a list, or each property of an object.</summary>
internal static class HiddenValues
{
    public static List<Input> Of(UiFieldMarkup markup, string name)
    {
        var explorer = markup.State.Bound!.Expression.ModelExplorer;
        if (ValueTypes.IsFile(explorer.Metadata)) throw markup.Unsupported("A file cannot be hidden. Use <ui-file>.");
        if (explorer.Model is null) return [];
        if (name.Count(letter => letter is '.' or '[') >= RepeaterRows.DeepestNesting)
        {
            throw markup.Unsupported("It is nested too deeply for a hidden field. Post only its id instead.");
        }

        if (!markup.State.IsList)
        {
            var isPair = ValueTypes.IsPair(explorer.Metadata);
            return [.. explorer.Properties.Where(property => isPair || IsPosted(property)).Select(property => For(
                RowFields.Join(name, property.Metadata.PropertyName!), property))];
        }

        var item = explorer.Metadata.ElementMetadata!;
        var items = ((IEnumerable)explorer.Model).Cast<object?>().ToList();
        var keys = Enumerable.Range(0, items.Count).Select(place => ValueTypes.TextOf(place)).ToList();
        markup.Post.Mark(ValueTypes.IsPair(item) ? Marker.Pairs : Marker.Rows, Marker.Join(keys));
        var values = items.Select(value => explorer.GetExplorerForExpression(item, value));
        return [.. keys.Zip(values, (key, value) => For($"{name}[{key}]", value))];
    }

    private static bool IsPosted(ModelExplorer property) =>
        property.Metadata is { IsBindingAllowed: true, DataTypeName: not nameof(DataType.Password) } metadata
        && metadata.TemplateHint != nameof(DataType.Password)
        && RowFields.IsStored(metadata)
        && !ValueTypes.IsFile(metadata)
        && !RowFields.LeadsBack(property);

    private static Input For(string name, ModelExplorer value) => new() { For = new(name, value), Type = "hidden" };
}
