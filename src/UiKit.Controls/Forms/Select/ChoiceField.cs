using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>The base class of fields that choose from a list of items.</summary>
public abstract class ChoiceField : FieldComponent
{
    /// <summary>
    /// The items to choose from, listed after any <c>option</c> tags. An enum or a <c>bool</c> does not need them.
    /// </summary>
    [HtmlAttributeName("asp-items")]
    public IEnumerable<SelectListItem>? Items { get; set; }

    /// <summary>The selected values, for a multiple-choice field that has no <c>asp-for</c>.</summary>
    public IReadOnlyList<string>? Values { get; set; }

    /// <summary>A value that the items lack gets an option too, so that saving does not change it.</summary>
    private protected List<Choice> Choices(UiFieldMarkup markup, bool takesMany, bool isSelect, bool needsItems = true)
    {
        var state = markup.State;
        if (state.ValueMetadata is { } metadata && !ValueTypes.IsSingle(metadata))
        {
            throw markup.Unsupported("Bind it to the id of the item, or to a list of ids.");
        }

        var written = (markup.Written = WrittenOptions.In(Content)).Choices;
        var hasOnlyWritten = Items is null && written.Exists(choice => choice.Value.Length > 0);
        if (needsItems && Items is null && written.Count == 0 && !state.Type.IsEnum && state.Type != typeof(bool))
        {
            throw new PropException(
                $"{GetType().Name} has nothing to choose from for '{state.Name}'. "
                + "Give it 'asp-items', after a failed post too. Or write <option> tags in it.");
        }

        var values = state.Bound is null ? Values ?? state.Texts : state.Texts;
        var usesSelected = state.Bound is null && values.Count == 0;
        var isOpen = values.Count == 0 && state.Posted is null;
        var post = new ChoicePost(markup, takesMany, values) { PostsEmpty = !isSelect, HasEveryChoice = needsItems };
        markup.Offer(post);
        List<Choice> choices =
        [
            .. written.Select(choice => post.Offer(choice with { IsChosen = choice.IsChosen && isOpen })),
            .. from item in Items ?? (hasOnlyWritten ? [] : ItemsOfType(state))
               let value = item.Value ?? item.Text ?? ""
               let isDisabled = item.Disabled || item.Group?.Disabled == true
               select post.Offer(
                   new Choice(value, item.Text ?? value, usesSelected && item.Selected, isDisabled, item.Group?.Name)),
        ];
        choices.AddRange(post.OfferLacking());
        return choices;
    }

    /// <summary>A select for the choices, which takes the caller's attributes.</summary>
    private protected static UiAttributes SelectFor(UiFieldMarkup markup, List<Choice> choices, bool takesMany)
    {
        markup.Take("placeholder");
        var keeps = takesMany || choices.Exists(choice => choice is { IsChosen: true, IsDisabled: true });
        return markup.Keeping(markup.Control().Set("multiple", takesMany), keeps);
    }

    /// <summary>With nothing chosen a browser would choose the first option, so there is then an empty one.</summary>
    private protected IEnumerable<UiElement> Options(UiFieldMarkup markup, List<Choice> choices, bool takesMany)
    {
        var isUnset = !takesMany && !choices.Exists(choice => choice.IsChosen);
        if (isUnset) choices = choices.ConvertAll(choice => choice with { IsChosen = choice.Value.Length == 0 });
        var mayBeEmpty = isUnset || (!takesMany && markup.Metadata?.IsRequired == false);
        var hasEmpty = choices.Exists(choice => choice.Value.Length == 0);
        if (mayBeEmpty && !hasEmpty) yield return Option(new("", markup.Placeholder ?? "", IsChosen: isUnset));

        var groups = choices.ToLookup(choice => choice.Group);
        var written = new HashSet<string>();
        foreach (var choice in choices)
        {
            if (choice.Group is not { } name) yield return Option(choice);
            else if (written.Add(name)) yield return Group(name, groups[name]);
        }
    }

    private IEnumerable<SelectListItem> ItemsOfType(FieldState state)
    {
        if (state.Type == typeof(bool)) return [new(this.Localize("Yes"), "true"), new(this.Localize("No"), "false")];
        return state.ValueMetadata is { } metadata ? ValueTypes.MembersOf(metadata) : [];
    }

    private UiElement Group(string name, IEnumerable<Choice> choices) =>
        this.Wire().Set("label", name).Element("optgroup", choices.Select(Option));

    /// <summary>HTML wants an option with no text to have a label.</summary>
    private UiElement Option(Choice choice)
    {
        var option = this.Wire()
            .Set("value", choice.Value)
            .Set("label", choice.Text.Length == 0 ? "\u00a0" : null)
            .Set("selected", choice.IsChosen)
            .Set("disabled", choice.IsDisabled);
        foreach (var (name, value) in choice.Attributes) option.Set(name, value);
        return option.Element("option", choice.Text);
    }
}
