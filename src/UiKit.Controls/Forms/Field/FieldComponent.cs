using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// The base of every field: a label, a control, a hint and an error, bound by <c>asp-for</c> or plain.
/// A field of your own calls <see cref="BeginField"/>, and extends <see cref="Variants"/> with its own parts.
/// </summary>
[AttributesToPart(Part.Control)]
public abstract class FieldComponent : UiComponent, IValidatableObject
{
    /// <summary>The classes that all fields share. Restyle these to restyle them all.</summary>
    public static readonly ClassVariants<FieldComponent, Part> Variants = new(v => v
        .Base("relative flex min-w-0 flex-col gap-2 text-sm text-ui-text")
        .Base(Part.Label, "float-none w-auto text-sm font-medium wrap-anywhere")
        .Base(Part.Mark, "ms-1 text-ui-danger-accent")
        .Base(Part.Hint, "wrap-anywhere text-ui-muted")
        .Base(Part.Error, "wrap-anywhere text-ui-danger-accent empty:hidden")
        .Base(Part.Frame, """
            relative flex min-w-0 items-center rounded-ui border border-ui-input bg-ui-surface shadow-xs
            -outline-offset-1 outline-ui-ring has-[:not(button):focus-visible]:outline-2
            has-[>:not(button):disabled]:opacity-50
            has-aria-invalid:border-ui-danger-accent has-aria-invalid:outline-ui-danger-accent
            """)
        .Base(Part.Affix, "flex shrink-0 items-center text-ui-muted first:ps-3 last:pe-3")
        .Base(Part.Button, Looks.IconButton)
        .Base(Part.Icon, "flex")
        .When(f => f.HideLabel, s => s.Slot(Part.Label, "sr-only")));

    /// <summary>Phones zoom in on a control whose text is under 16 px.</summary>
    private protected const string TextBox = """
        w-full min-w-0 rounded-[inherit] bg-transparent px-3 py-2 text-base/5 outline-none sm:text-sm
        scheme-light dark:scheme-dark placeholder:text-ui-muted disabled:cursor-not-allowed
        pointer-coarse:py-3 sm:pointer-coarse:text-base/5
        """;

    /// <summary>Its style slots.</summary>
    public enum Part
    {
        /// <summary>The root.</summary>
        Base,

        /// <summary>The label or legend.</summary>
        Label,

        /// <summary>The mark of a required field.</summary>
        Mark,

        /// <summary>The hint.</summary>
        Hint,

        /// <summary>The error.</summary>
        Error,

        /// <summary>
        /// The element that takes a caller's attributes: the input, the select, or a group's fieldset.
        /// </summary>
        Control,

        /// <summary>The box around a control and its affixes.</summary>
        Frame,

        /// <summary>A prefix or a suffix.</summary>
        Affix,

        /// <summary>A small button: show a password, remove a choice, remove a row.</summary>
        Button,

        /// <summary>An icon.</summary>
        Icon,

        /// <summary>The list of a group's options, a combobox's matches, or a repeater's rows.</summary>
        Options,

        /// <summary>One of those.</summary>
        Option,

        /// <summary>The checkbox or radio button of an option.</summary>
        Choice,

        /// <summary>What holds a checkbox and its tick, or the fields of a row.</summary>
        Holder,

        /// <summary>One of the choices of a combobox that takes many.</summary>
        Chip,

        /// <summary>A combobox's text box.</summary>
        Search,

        /// <summary>A combobox's message, such as that nothing matches.</summary>
        Status,
    }

    /// <summary>The property of the model that it shows and posts.</summary>
    [HtmlAttributeName("asp-for")]
    public ModelExpression? For { get; set; }

    /// <summary>The name that a plain field posts, instead of <c>asp-for</c>.</summary>
    public string? Name { get; set; }

    /// <summary>The value of a plain field.</summary>
    public string? Value { get; set; }

    /// <summary>Its label; the property's display name unless given.</summary>
    public string? Label { get; set; }

    /// <summary>Shows the label to screen readers alone.</summary>
    public bool HideLabel { get; set; }

    /// <summary>Help under the control; the property's description unless given.</summary>
    public string? Hint { get; set; }

    /// <summary>An error to show, in place of the property's own.</summary>
    public string? Error { get; set; }

    /// <summary>Whether it is marked and checked as required. A bound field works this out unless told.</summary>
    public bool? Required { get; set; }

    /// <summary>What the <see cref="Field"/> that chose this one has already read.</summary>
    internal FieldState? HandedState { get; set; }

    /// <summary>The classes that it takes in a form with side labels.</summary>
    private protected virtual string? SideLayout => FormLayout.Field;

    /// <inheritdoc />
    public virtual IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (For is not null)
        {
            if ((Name ?? Value) is not null)
            {
                yield return new("With 'asp-for', its name and value are the model's. Remove 'name' and 'value'.");
            }

            yield break;
        }

        if (string.IsNullOrEmpty(Name)) yield return new("Give it 'asp-for', or else a 'name' and a 'label'.");
        if (string.IsNullOrEmpty(Label))
        {
            yield return new("Give it a 'label'. To keep that from sight, add 'hide-label'.");
        }
    }

    /// <summary>Reads the value, the error and the rules. Call it once in each render, and build from it.</summary>
    protected UiFieldMarkup BeginField()
    {
        var state = HandedState ?? ReadState();
        if (state.Form?.SideLabels == true && HasRoomForSideLabel(state)) Class = $"{SideLayout} {Class}";
        return new(this, state);
    }

    private bool HasRoomForSideLabel(FieldState state) =>
        !HideLabel && state.Repeater is null && this.FindParent<Fieldset>()?.Columns != true;

    private FieldState ReadState()
    {
        ControlsSetUp.Require(ViewContext.HttpContext.RequestServices);
        var state = new FieldState(this);
        ShowWhen.Mark(this, state);
        return state;
    }
}
