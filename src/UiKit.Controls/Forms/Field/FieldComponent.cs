using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// The base class of form fields.
/// A field has a label, a control, a hint and an error message, and is bound with <c>asp-for</c> or given a name and a
/// value.
/// </summary>
/// <remarks>
/// To write a custom field, call <see cref="BeginField"/>, and extend <see cref="Variants"/> with its own style slots.
/// </remarks>
[AttributesToPart(Part.Control)]
public abstract class FieldComponent : UiComponent, IValidatableObject
{
    /// <summary>The Tailwind classes that all fields share. Restyle this definition to change every field.</summary>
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

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The label or legend.</summary>
        Label,

        /// <summary>The asterisk of a required field.</summary>
        Mark,

        /// <summary>The hint.</summary>
        Hint,

        /// <summary>The error message.</summary>
        Error,

        /// <summary>
        /// The element that receives the caller's attributes: the input, the select, or a group's fieldset.
        /// </summary>
        Control,

        /// <summary>The box around a control, its prefix and its suffix.</summary>
        Frame,

        /// <summary>A prefix or a suffix.</summary>
        Affix,

        /// <summary>A small button, such as one that shows a password or removes a row.</summary>
        Button,

        /// <summary>An icon.</summary>
        Icon,

        /// <summary>The list of a group's options, a combobox's matches, or a repeater's rows.</summary>
        Options,

        /// <summary>One option, match or row.</summary>
        Option,

        /// <summary>The checkbox or radio button of an option.</summary>
        Choice,

        /// <summary>The container of a checkbox and its check mark, or of a row's fields.</summary>
        Holder,

        /// <summary>One selected item of a combobox that allows several.</summary>
        Chip,

        /// <summary>A combobox's text box.</summary>
        Search,

        /// <summary>A combobox's status message, such as "No matches".</summary>
        Status,
    }

    /// <summary>The model property that the field is bound to.</summary>
    [HtmlAttributeName("asp-for")]
    public ModelExpression? For { get; set; }

    /// <summary>The name to post, for a field that has no <c>asp-for</c>.</summary>
    public string? Name { get; set; }

    /// <summary>The value, for a field that has no <c>asp-for</c>.</summary>
    public string? Value { get; set; }

    /// <summary>The label text. The default is the property's display name.</summary>
    public string? Label { get; set; }

    /// <summary>Hides the label visually. Screen readers still read it.</summary>
    public bool HideLabel { get; set; }

    /// <summary>Help text under the control. The default is the property's description.</summary>
    public string? Hint { get; set; }

    /// <summary>An error message to show instead of the property's own.</summary>
    public string? Error { get; set; }

    /// <summary>
    /// Whether the field is marked and validated as required. By default, the property's metadata decides.
    /// </summary>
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
            yield return new("Give it a 'label'. To hide it visually, add 'hide-label'.");
        }
    }

    /// <summary>Reads the field's value, error and validation rules, and returns the markup to build it from.</summary>
    /// <remarks>Call it once in each render.</remarks>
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
