using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>A single-line input for text, a number, a date, a time or a password.</summary>
[HtmlTargetElement("ui-input")]
public class Input : FieldComponent
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static new readonly ClassVariants<Input, Part> Variants = FieldComponent.Variants.Extend<Input>(v => v
        .Base(Part.Control, TextBox)
        .Base(Part.Button, """
            me-1 size-7 pointer-coarse:me-0
            *:last:hidden aria-pressed:*:first:hidden aria-pressed:*:last:block
            """)
        .Base(Part.Choice, """
            h-9 min-w-0 cursor-pointer text-base accent-ui-primary outline-none pointer-coarse:h-11
            scheme-light dark:accent-ui-primary-accent dark:scheme-dark disabled:cursor-not-allowed noscript:hidden
            [&[type=range]]:ms-3 [&[type=range]]:grow
            [&[type=color]]:w-10 [&[type=color]]:shrink-0 [&[type=color]]:py-1 [&[type=color]]:ps-1.5
            pointer-coarse:[&[type=color]]:w-11
            """));

    private const string BesideSlider = "w-20 flex-none text-end tabular-nums";
    private const string CodeBox = "py-2.5 text-center font-mono text-xl tracking-[0.5em] sm:text-xl";

    /// <summary>The HTML <c>type</c>. By default, it follows from the bound property.</summary>
    public string? Type { get; set; }

    /// <summary>
    /// Adds a slider beside a number.
    /// Its range is <c>min</c> to <c>max</c>, or the property's <c>[Range]</c>, or else 0 to 100.
    /// </summary>
    public bool Slider { get; set; }

    /// <summary>Adds a color picker, which fills in text such as <c>#0f766e</c>.</summary>
    public bool ColorPicker { get; set; }

    /// <summary>
    /// The number of digits in a one-time code. Setting it makes the input a code field, which phones can autofill.
    /// </summary>
    [Range(1, 32)]
    public int? CodeLength { get; set; }

    /// <summary>Text or an icon before the value, such as a currency symbol.</summary>
    [HtmlAttributeNotBound]
    public Slot? Prefix { get; set; }

    /// <summary>Text or an icon after the value, such as a unit.</summary>
    [HtmlAttributeNotBound]
    public Slot? Suffix { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var markup = BeginField();
        var state = markup.State;
        markup.PostsText = false;
        if (string.IsNullOrEmpty(Type) ? state.IsHidden : Type.Equals("hidden", StringComparison.OrdinalIgnoreCase))
        {
            root.WithoutController().Set("hidden", true);
            root.Append(HiddenControl(markup));
            return;
        }

        if (state.Metadata is { } metadata && !ValueTypes.IsTyped(metadata))
        {
            throw markup.Unsupported("Use <ui-field>, which picks the control for a type.");
        }

        if (CodeLength is not null && state.Type != typeof(string))
        {
            throw markup.Unsupported("A code needs a string, which keeps its leading zeros.");
        }

        var value = new InputValue(state, Type, isLocked: markup.IsDisabled || Attributes["readonly"] is not null);
        var reading = new InputReading(this, markup, value);
        reading.Declare();

        var isPassword = value.Type == "password";
        if (!isPassword && reading.Number is null) root.WithoutController();
        var frame = this.Part(Part.Frame).Element(
            "div",
            Affix(Prefix, "prefix"),
            Slider ? InputPicker.Slider(this, markup) : null,
            ColorPicker ? InputPicker.Well(this, markup) : null,
            Control(markup, value, reading.Number),
            isPassword ? Toggle(markup) : null,
            Affix(Suffix, "suffix"));
        root.Append(markup.Label(), frame, markup.Notes());
    }

    private object?[] HiddenControl(UiFieldMarkup markup)
    {
        if (markup.Metadata is { } metadata && !ValueTypes.IsSingle(metadata))
        {
            return [HiddenValues.Of(markup, RowFields.NameInView(markup.Name, ViewContext)), markup.HiddenValues()];
        }

        markup.PostsText = true;
        var control = markup.Keeping(this.Part(Part.Control), markup.IsDisabled)
            .Set("type", "hidden")
            .Set("name", markup.Name)
            .Set("value", markup.Text);
        return [control.Element("input"), markup.HiddenValues()];
    }

    private UiElement Control(UiFieldMarkup markup, InputValue value, NumberBox? number)
    {
        // A text box may not have these, so the controller applies them.
        string[] limits = number is not null || (Slider && value.IsFreeText) ? ["min", "max", "step"] : [];
        var moved = Array.ConvertAll(limits, name => (Name: "data-" + name, Value: markup.Take(name)));

        var isPassword = value.Type == "password";
        var text = isPassword ? "" : number?.Text ?? value.Text;
        var control = markup.Keeping(markup.Control(), markup.IsDisabled && !isPassword)
            .Class(Slider ? BesideSlider : CodeLength is null ? null : CodeBox)
            .Set("placeholder", markup.Placeholder ?? (CodeLength is { } length ? new string('·', length) : null))
            .Set("aria-describedby", Prefix is null ? null : this.ElementId("prefix"))
            .Set("aria-describedby", Suffix is null ? null : this.ElementId("suffix"));
        if (markup.IsDisabled && !isPassword) markup.Post.Keep(text);

        // An input would drop the line breaks.
        var hasLines = text.AsSpan().ContainsAny('\r', '\n');
        if (hasLines) return Textarea.Holding(text, control.Class("field-sizing-content"), markup);

        control.Set("type", value.Type)
            .Set("value", text.Length == 0 ? null : text)
            .Set("step", value.Step)
            .Set("inputmode", number?.InputMode ?? value.InputMode);
        foreach (var (name, limit) in moved) control.Set(name, limit);

        // It has no maxlength, which would cut a pasted code short without a word.
        if (CodeLength is not null) control.Set("autocomplete", "one-time-code").Set("inputmode", "numeric");
        if (isPassword) control.Set("spellcheck", false).Set("autocapitalize", "none");
        if (isPassword || number is not null) control.Target("input");

        // What counts as a URL is then the model's to say.
        if (markup.Metadata is not null && (value.Type is "email" or "url")) control.Set("data-any-text", true);
        return control.Element("input");
    }

    private UiElement? Affix(Slot? content, string name) =>
        content is null
            ? null
            : this.Part(Part.Affix, content).Set("id", this.ElementId(name)).Element("span", content);

    private UiElement Toggle(UiFieldMarkup markup) => this.Part(Part.Button)
        .Set("type", "button")
        .Set("aria-label", this.Localize("Show {0}", markup.State.Label))
        .Set("aria-pressed", false)
        .Set("disabled", markup.IsDisabled)
        .Target("toggle")
        .Action(On.Click, "toggle")
        .Action(On.Event("submit").Document(), "conceal")
        .Action(On.Event("turbo:before-cache").Document(), "conceal")
        .Element("button", Icons.Eye, Icons.EyeOff);
}
