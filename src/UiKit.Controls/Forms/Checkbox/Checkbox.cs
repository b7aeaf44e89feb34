using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>A checkbox field for a <c>bool</c> property.</summary>
/// <remarks>Keys: Space toggles it.</remarks>
[HtmlTargetElement("ui-checkbox")]
public class Checkbox : FieldComponent
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static new readonly ClassVariants<Checkbox, Part> Variants = FieldComponent.Variants.Extend<Checkbox>(v => v
        .Base("grid grid-cols-[auto_1fr] content-start gap-x-2.5 gap-y-1 *:col-start-2")
        .Base(Part.Label, "pointer-coarse:py-3")
        .Base(Part.Holder, "relative col-start-1! flex h-5 items-center has-disabled:opacity-50 pointer-coarse:h-11")
        .Base(Part.Control, Looks.CheckboxInput + " rounded-ui-xs checked:bg-ui-primary")
        .Base(Part.Icon, CheckMark));

    internal const string CheckMark =
        "pointer-events-none absolute inset-0 hidden items-center justify-center text-xs text-ui-on-primary "
        + "*:stroke-3 peer-checked:flex forced-colors:*:hidden";

    /// <summary>Whether the checkbox is checked, when it has no <c>asp-for</c>.</summary>
    public bool Checked { get; set; }

    private protected override string? SideLayout => FormLayout.Indent;

    private protected virtual string? Role => null;

    private protected virtual HtmlString? Indicator => Icons.Check;

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var markup = BeginField();
        var state = markup.State;
        if (state.Metadata is { } metadata && metadata.ModelType != typeof(bool))
        {
            throw markup.Unsupported(
                "It needs a bool. For a bool? use <ui-radio-group>, and for a list <ui-checkbox-group>.");
        }

        if (markup.Take("type") is string type && !type.Equals("checkbox", StringComparison.OrdinalIgnoreCase))
        {
            throw new PropException($"{GetType().Name} cannot have the type '{type}'. Use <ui-field> for that.");
        }

        markup.PostsText = false;
        var isChecked = state.Bound is null ? Checked : state.Text.Equals("true", StringComparison.OrdinalIgnoreCase);
        var control = markup.Keeping(markup.Control(), true)
            .Set("type", "checkbox")
            .Set("role", Role)
            .Set("value", Value ?? "true")
            .Set("checked", isChecked);
        var holder = this.Part(Part.Holder)
            .Element("span", control.Element("input"), this.Part(Part.Icon).Element("span", Indicator));
        if (markup.IsDisabled && isChecked) markup.Post.Keep("true");

        // MVC takes the first value, so this one counts only if the box posts none. A row has no value to spare.
        if (state.Repeater is not null) markup.Post.Mark(Marker.One, "false");
        else if (state.Bound is not null) markup.Post.Follow("false");
        root.Append(holder, markup.Label(), markup.Notes());
    }
}
