using System.Collections;
using System.Globalization;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace UiKit.Controls;

/// <summary>A condition on a field's own property, or on an object that the property is part of.</summary>
/// <param name="Condition">The condition.</param>
/// <param name="Prefix">What the posted names of its class start with.</param>
/// <param name="Owner">The object of that class; null if the view does not lead to it.</param>
internal sealed record FieldCondition(Condition Condition, string Prefix, object? Owner)
{
    public bool MayHold => Owner is null || Condition.HoldsFor(Owner);

    /// <summary>Null if the field always shows.</summary>
    public static List<FieldCondition>? Of(UiModelField field, ModelExplorer view)
    {
        var (expression, own) = (field.Expression, field.Expression.Metadata);
        var hasPath = field.Name.Contains('.', StringComparison.Ordinal);
        if (!hasPath && Condition.Of(own) is null) return null;

        var steps = StepsTo(expression, view);
        var near = expression.ModelExplorer.Container;
        if (steps is not [.., var last] || last.Property != own) steps = [(own, null)];
        if (near != view && own.ContainerType?.IsInstanceOfType(near?.Model) == true) steps[^1] = (own, near!.Model);

        // Each step is one part of the name, counted from its end.
        var parts = field.Name.Split('.');
        List<FieldCondition> found =
        [
            .. from step in steps.Index()
               let condition = Condition.Of(step.Item.Property)
               where condition is not null
               let before = parts.SkipLast(steps.Count - step.Index)
               select new FieldCondition(condition, string.Concat(before.Select(part => part + ".")), step.Item.Owner),
        ];
        return found.Count == 0 ? null : found;
    }

    /// <summary>Each property on the way with the object that has it, from a partial view's own model on.</summary>
    private static List<(ModelMetadata Property, object? Owner)> StepsTo(ModelExpression expression, ModelExplorer view)
    {
        var (metadata, model) = (view.Metadata, (object?)view.Model);
        List<(ModelMetadata, object?)> steps = metadata.ContainerType is null ? [] : [(metadata, null)];
        foreach (var step in expression.Name.Split(['.', '['], StringSplitOptions.RemoveEmptyEntries))
        {
            var isItem = step.EndsWith(']');
            if ((isItem ? metadata.ElementMetadata : metadata.Properties[step]) is not { } next) return [];
            if (!isItem) steps.Add((next, model));
            if (model is not null) model = isItem ? ItemOf(model, step[..^1]) : next.PropertyGetter?.Invoke(model);
            metadata = next;
        }

        return steps;
    }

    private static object? ItemOf(object? list, string key)
    {
        var isPlace = int.TryParse(key, NumberStyles.None, CultureInfo.InvariantCulture, out var place);
        return isPlace && list is IList items && place < items.Count ? items[place] : null;
    }
}
