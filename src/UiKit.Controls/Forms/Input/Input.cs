using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>A field of one line: text, a number, a date, a time or a password.</summary>
[HtmlTargetElement("ui-input")]
public class Input : FieldComponent
{
    /// <summary>The classes of each part.</summary>
    public static new readonly ClassVariants<Input, Part> Variants = FieldComponent.Variants.Extend<Input>(v => v
        .Base(Part.Control, TextBox)
        .Base(Part.Button, "me-1 size-7 *:last:hidden aria-pressed:*:first:hidden aria-pressed:*:last:block"));

    /// <summary>What <c>[HiddenInput]</c> puts in a property's metadata.</summary>
    internal const string HiddenHint = "HiddenInput";

    /// <summary>The HTML <c>type</c>. A bound field works it out unless told.</summary>
    public string? Type { get; set; }

    /// <summary>Text or an icon before the value, such as a currency.</summary>
    [HtmlAttributeNotBound]
    public Slot? Prefix { get; set; }

    /// <summary>Text or an icon after the value, such as a unit.</summary>
    [HtmlAttributeNotBound]
    public Slot? Suffix { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var markup = Begin();
        var value = new InputValue(markup.State, Type);
        if (markup.State.IsList || !(value.Type == "hidden" || ValueTypes.IsTyped(markup.State.Type)))
        {
            throw markup.Unsupported("Use <ui-field>, which picks the control for a type.");
        }

        if (value.Type != "password") root.WithoutController();
        if (value.Type == "hidden") root.Set("hidden", true);
        root.Append(value.Type == "hidden" ? HiddenControl(markup, value) : Visible(markup, value));
        if (value.IsInvariant && markup.State.Form?.IsGet != true)
        {
            root.Append(markup.Hidden(Marker.Invariant, markup.State.Name));
        }

        if (value.Exact is not null) root.Append(markup.Mark(Marker.Time, value.Exact));
    }

    private object?[] HiddenControl(FieldMarkup markup, InputValue value) =>
    [
        this.Part(Part.Control)
            .Set("type", "hidden")
            .Set("name", markup.State.Name)
            .Set("value", value.Text)
            .Element("input"),
        markup.MarkLineFeeds(value.Text),
    ];

    private object?[] Visible(FieldMarkup markup, InputValue value)
    {
        value.AddRules();
        var isPassword = value.Type == "password";
        var control = markup.Control()
            .Set("type", value.Type)
            .Set("value", value.Text.Length == 0 ? null : value.Text)
            .Set("step", value.Step)
            .Set("inputmode", value.InputMode)
            .Set("placeholder", markup.Placeholder)
            .Set("aria-describedby", Prefix is null ? null : this.ElementId("prefix"))
            .Set("aria-describedby", Suffix is null ? null : this.ElementId("suffix"));
        if (isPassword) control.Target("input").Set("spellcheck", false).Set("autocapitalize", "none");

        var toggle = isPassword ? Toggle(markup) : null;
        var frame = this.Part(Part.Frame)
            .Element("div", Affix(Prefix, "prefix"), control.Element("input"), toggle, Affix(Suffix, "suffix"));
        return [markup.Label(), frame, markup.Notes(), isPassword ? null : markup.Kept(value.Text)];
    }

    private UiElement? Affix(Slot? content, string name) =>
        content is null
            ? null
            : this.Part(Part.Affix, content).Set("id", this.ElementId(name)).Element("span", content);

    private UiElement Toggle(FieldMarkup markup) => this.Part(Part.Button)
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
