using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>The base of the fields that choose among items.</summary>
public abstract class ChoiceField : FieldComponent
{
    /// <summary>What there is to choose from. An enum or a <c>bool</c> needs none.</summary>
    [HtmlAttributeName("asp-items")]
    public IEnumerable<SelectListItem>? Items { get; set; }

    /// <summary>The values of a plain field that takes many.</summary>
    public IReadOnlyList<string>? Values { get; set; }

    private protected List<Choice> Choices(FieldMarkup markup, bool needsItems = true)
    {
        var state = markup.State;
        if (!ValueTypes.IsSingle(state.Type))
        {
            throw markup.Unsupported("Bind it to the id of the item, or to a list of ids.");
        }

        if (needsItems && Items is null && !state.Type.IsEnum && state.Type != typeof(bool))
        {
            throw new PropException(
                $"{GetType().Name} has nothing to choose from for '{state.Name}'. "
                + "Give it 'asp-items', after a failed post too.");
        }

        return Choice.ListFor(this, state);
    }

    /// <summary>The hidden values that a choice needs, to come back as it went.</summary>
    private protected object?[] Markers(FieldMarkup markup, List<Choice> choices)
    {
        var chosen = choices.Where(choice => choice.IsChosen).Select(choice => choice.Value).ToList();
        if (!markup.State.IsList) return [markup.Kept(chosen)];

        var inOrder = Choice.InModelOrder(this, markup.State, choices);
        var order = inOrder.SequenceEqual(chosen) ? "" : string.Join(',', inOrder.Select(Uri.EscapeDataString));
        return [markup.Kept(chosen), markup.Mark(Marker.List, order)];
    }

    /// <summary>With nothing chosen a browser would choose the first option, so there is then an empty one.</summary>
    private protected IEnumerable<UiElement> Options(FieldMarkup markup, List<Choice> choices, bool takesMany)
    {
        var isUnset = !takesMany && !choices.Exists(choice => choice.IsChosen);
        if (isUnset) choices = choices.ConvertAll(choice => choice with { IsChosen = choice.Value.Length == 0 });

        var mayBeEmpty = isUnset || (!takesMany && markup.State.Metadata?.IsRequired == false);
        var hasEmpty = choices.Exists(choice => choice.Value.Length == 0);
        if (mayBeEmpty && !hasEmpty) yield return Option(new("", markup.Placeholder ?? "", IsChosen: isUnset));

        foreach (var (index, choice) in choices.Index())
        {
            bool StartsItsGroup() => choices.FindIndex(other => other.Group == choice.Group) == index;
            if (choice.Group is null) yield return Option(choice);
            else if (StartsItsGroup()) yield return Group(choice.Group, choices);
        }
    }

    private UiElement Group(string name, List<Choice> choices) =>
        this.Wire()
            .Set("label", name)
            .Element("optgroup", choices.Where(choice => choice.Group == name).Select(Option));

    private UiElement Option(Choice choice) =>
        this.Wire()
            .Set("value", choice.Value)
            .Set("selected", choice.IsChosen)
            .Set("disabled", choice.IsDisabled)
            .Element("option", choice.Text);
}
