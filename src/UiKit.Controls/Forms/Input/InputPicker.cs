using System.Globalization;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// Names the controller of a slider or a color well, which writes into an input's text box.
/// Only the box is posted: HTML's own controls would turn no value into one, and round any that they cannot show.
/// </summary>
[HtmlTargetElement("ui-input-picker")]
internal sealed class InputPicker : UiComponent
{
    public static UiElement Slider(Input owner, UiFieldMarkup markup)
    {
        var state = markup.State;
        if (state.Metadata is not null && !ValueTypes.IsNumber(state.Type))
        {
            throw markup.Unsupported("A slider needs a numeric property.");
        }

        double Limit(string name, double otherwise)
        {
            var text = owner.Attributes[name] as string ?? state.Rules.GetValueOrDefault("data-val-range-" + name);
            var isGiven = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var given);
            return isGiven && double.IsFinite(given) ? given : otherwise;
        }

        var (least, greatest) = (Limit("min", 0), Limit("max", 100));
        var isFine = state.Metadata is not null && !ValueTypes.IsInteger(state.Type) && greatest - least < 100;
        return Picker(owner, markup, "range")
            .Set("min", least)
            .Set("max", greatest)
            .Set("step", Limit("step", !isFine ? 1 : greatest - least > 1 ? 0.1 : 0.01))
            .Element("input");
    }

    public static UiElement Well(Input owner, UiFieldMarkup markup) => markup.State.Type == typeof(string)
        ? Picker(owner, markup, "color").Element("input")
        : throw markup.Unsupported("A color picker needs a string property.");

    private static UiAttributes Picker(Input owner, UiFieldMarkup markup, string type) => owner
        .Part(FieldComponent.Part.Choice)
        .Set("type", type)
        .Set("aria-labelledby", markup.LabelId)
        .Set("disabled", markup.IsDisabled || owner.Attributes["readonly"] is not null)
        .Controller<InputPicker>();
}
