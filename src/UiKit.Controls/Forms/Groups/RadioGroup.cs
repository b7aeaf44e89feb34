using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>A group of radio buttons for a list of items, an enum or a <c>bool?</c>.</summary>
/// <remarks>Keys: Tab enters and leaves the group. The arrow keys select a choice.</remarks>
[HtmlTargetElement("ui-radio-group")]
public class RadioGroup : GroupField
{
    /// <summary>The component's Tailwind classes, by variant and style slot.</summary>
    public static new readonly ClassVariants<RadioGroup, Part> Variants = GroupField.Variants.Extend<RadioGroup>(v => v
        .Base(Part.Choice, "rounded-full checked:bg-ui-primary")
        .Base(Part.Icon, """
            pointer-events-none absolute inset-0 m-auto hidden size-1.5 rounded-full bg-ui-on-primary
            peer-checked:block forced-colors:invisible
            """)
        .When(g => g.Segmented, s => s
            .Slot(Part.Options, """
                inline-flex flex-row flex-wrap gap-0 rounded-ui bg-ui-subtle p-1 forced-colors:outline-1
                """)
            .Slot(Part.Option, """
                relative gap-0 rounded-ui-sm px-3 py-1.25 font-medium text-ui-muted
                outline-ui-ring has-focus-visible:outline-2
                has-checked:bg-ui-surface has-checked:text-ui-text has-checked:shadow-xs
                has-checked:ring-1 has-checked:ring-ui-input dark:has-checked:bg-ui-neutral-700
                forced-colors:has-checked:underline
                """)
            .Slot(Part.Holder, "absolute inset-0 h-auto opacity-0")
            .Slot(Part.Choice, "size-full pointer-coarse:before:hidden")));

    /// <summary>Shows the choices as a row of joined buttons.</summary>
    public bool Segmented { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var markup = BeginField();
        var state = markup.State;
        if (state.IsList || state.Metadata?.IsFlagsEnum == true)
        {
            throw markup.Unsupported("Use <ui-checkbox-group> to choose many.");
        }

        // A radio button cannot be unchecked, so null needs one of its own.
        var choices = Choices(markup, takesMany: false, isSelect: false);
        var isOptional = state.Metadata?.IsRequired == false && !state.IsRequired;
        if (isOptional && !choices.Exists(choice => choice.Value.Length == 0))
        {
            var isUnset = !choices.Exists(choice => choice.IsChosen);
            choices.Add(new("", markup.Placeholder ?? this.Localize("Not set"), isUnset));
        }

        root.Append(Group(markup, choices, "radio", checkMark: null));
    }
}
