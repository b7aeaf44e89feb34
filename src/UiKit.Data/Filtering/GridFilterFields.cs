using Microsoft.AspNetCore.Mvc.Rendering;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>Creates the fields of a <see cref="GridFilter"/>, with their names, values and errors.</summary>
public sealed class GridFilterFields
{
    /// <summary>More choices than this are searched, and not all laid out.</summary>
    private const int FewChoices = 8;

    private readonly FilterState _state;
    private readonly GridChoices? _choices;

    internal GridFilterFields(Grid grid, FilterState state, GridChoices? choices) =>
        (Grid, _state, _choices) = (grid, state, choices);

    /// <summary>The component that is being rendered, whose style slots the fields can use.</summary>
    public Grid Grid { get; }

    /// <summary>The filter's values, and the user.</summary>
    public GridFilterContext Context => _state.Context;

    /// <summary>The filter's label in the user's language.</summary>
    public string Label => _state.Label;

    /// <summary>Whether the filter is in use with valid values.</summary>
    public bool IsApplied => _state is { IsOn: true, Error: null };

    /// <summary>Whether <see cref="GridFilter.GetChoicesAsync"/> returned choices.</summary>
    public bool HasChoices => _choices is not null;

    private TableUrl Url => Context.Url;

    private string Name => _state.Filter.Name;

    /// <summary>Returns the error to show at a parameter's field, or null.</summary>
    public string? ErrorOf(string parameter) =>
        parameter == (_state.Condition?.ErrorParameter ?? Name) ? _state.Error : null;

    /// <summary>Creates a text box for one of the filter's parameters.</summary>
    public Input Input(string parameter, string label) => new()
    {
        Name = Url.KeyOf(parameter),
        Value = Url.ValueOf(parameter),
        Label = label,
        Error = ErrorOf(parameter),
        Attributes = { ["autocomplete"] = "off" },
    };

    /// <summary>Creates checkboxes for a few choices, or a combobox for many.</summary>
    public object Choices()
    {
        var choices = _choices ?? throw new InvalidOperationException(
            $"The filter '{Label}' has no choices. Override GetChoicesAsync, or use Input.");
        if (!choices.IsDeferred && Url.ValueOf(GridParameters.Choices) is null) return FieldsFor(choices);

        // The grid's JavaScript puts the choices here as the panel opens. Without it, the link fetches them.
        var holder = new UiAttributes().Set("data-choices", Url.KeyOf(Name)).Class("flex flex-col gap-2");
        if (!choices.IsDeferred) return holder.Element("div", FieldsFor(choices));
        var link = new Button
        {
            Text = Grid.Localize("Show {0}", Label),
            Href = Url.OnThisPage((GridParameters.Choices, "true")),
            Size = ButtonSize.Small,
            Color = ButtonColor.Light,
            Border = true,
            Class = "self-start",
            Attributes = { ["rel"] = "nofollow", ["data-loads-choices"] = "" },
        };
        return holder.Set("data-ui-permanent", "").Element("div", FieldsFor(choices), link);
    }

    private object?[] FieldsFor(GridChoices choices)
    {
        // A value that is no longer a choice is offered too, so that the form does not drop it.
        var chosen = _state.ChosenAmong(choices);
        var lacking = chosen.Except(choices.Items.Select(item => item.Value));
        List<SelectListItem> items = [.. choices.Items, .. lacking.Select(text => new SelectListItem(text, text))];

        var lookup = choices.IsPartial ? Url.With((GridParameters.Lookup, Name)) : null;
        ChoiceField field = choices.IsPartial || items.Count > FewChoices
            ? new Combobox { Multiple = true, Url = lookup }
            : new CheckboxGroup { Inline = true };
        (field.Name, field.Label, field.Error) = (Url.KeyOf(Name), Label, ErrorOf(Name));
        (field.Items, field.Values) = (items, chosen);
        if (!choices.IsPartial) return [field];

        var search = Input(_state.SearchName, Grid.Localize("Search {0}", Label));
        search.Class = "not-noscript:hidden";
        return [search, field];
    }
}
