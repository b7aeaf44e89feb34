using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// A button that opens a confirmation dialog, and then posts to its URL or submits the form that <c>form</c> names.
/// Child content explains the question.
/// </summary>
/// <remarks>
/// Keys: the focus starts on the Cancel button, or in the phrase input.
/// Tab stays inside the dialog, and Escape cancels.
/// </remarks>
/// <remarks>
/// Events: opened is raised after it opens. closed is raised after it closes. confirmed is raised when the user
/// confirms.
/// </remarks>
[HtmlTargetElement("ui-confirm")]
public class Confirm : LinkComponent
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static readonly ClassVariants<Confirm, Part> Variants = new(v => v
        .Base("inline-block")
        .Base(Part.Dialog, $"""
            {Looks.Overlay} {Looks.Raised}
            pointer-events-auto m-auto w-[calc(100%-2rem)] max-w-md rounded-ui-xl p-6 shadow-xl
            backdrop:bg-black/55
            """)
        .Base(Part.Title, "text-lg font-semibold wrap-anywhere")
        .Base(Part.Body, "mt-2 wrap-anywhere text-ui-muted")
        .Base(Part.Footer, "mt-6 flex flex-wrap justify-end gap-2"));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element, around the trigger and the dialog.</summary>
        Base,

        /// <summary>The dialog.</summary>
        Dialog,

        /// <summary>The question.</summary>
        Title,

        /// <summary>The container of the child content.</summary>
        Body,

        /// <summary>The container of the two buttons.</summary>
        Footer,
    }

    /// <summary>The question to ask.</summary>
    [Required]
    public string? Title { get; set; }

    /// <summary>
    /// The button or menu item that opens the dialog, or the text for a button. The default is the confirm text.
    /// </summary>
    [HtmlAttributeNotBound]
    public Slot? Trigger { get; set; }

    /// <summary>The label of the confirm button. The default is "Delete".</summary>
    public string? ConfirmText { get; set; }

    /// <summary>The label of the cancel button. The default is "Cancel".</summary>
    public string? CancelText { get; set; }

    /// <summary>Text that the user must type before confirming, such as the name of the record to delete.</summary>
    public string? Phrase { get; set; }

    /// <summary>The color of the confirm button.</summary>
    public ButtonColor Color { get; set; } = ButtonColor.Danger;

    /// <summary>The id of a form to submit. If the component also has a URL, that replaces the form's action.</summary>
    public string? Form { get; set; }

    /// <summary>
    /// Markup for the label of the confirm button. The slot's attributes, such as <c>hx-delete</c>, go to that button.
    /// </summary>
    [HtmlAttributeNotBound]
    public Slot? Accept { get; set; }

    private bool AsksForPhrase => !string.IsNullOrWhiteSpace(Phrase);

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var (id, titleId) = (this.ElementId("dialog"), this.ElementId("title"));
        var bodyId = Content is null ? null : this.ElementId("body");
        var text = ConfirmText ?? this.Localize("Delete");

        // "command" lets the browser open and close the dialog without JavaScript.
        var opener = Command("show-modal", id).Set("aria-haspopup", "dialog").Action(On.Click.Prevent(), "open");
        var cancelText = CancelText ?? this.Localize("Cancel");
        var cancel = new Button { Text = cancelText, Color = ButtonColor.Light, Border = true };
        cancel.Attributes = Command("close", id).Set("autofocus", !AsksForPhrase).Action(On.Click, "close");

        var dialog = this.Part(Part.Dialog)
            .Set("id", id)
            .Set("role", "alertdialog")
            .Set("aria-labelledby", titleId)
            .Set("aria-describedby", bodyId)
            .Target("dialog")
            .Action(On.Event("close"), "closed")
            .Action(On.Event("turbo:before-cache").Document(), "close")
            .Element("dialog", this.Part(Part.Title).Set("id", titleId).Element("h2", Title));
        if (Content is not null) dialog.Append(this.Part(Part.Body).Set("id", bodyId).Element("div", Content));
        var confirmButton = ConfirmButton(text, out var ownForm);
        dialog.Append(AsksForPhrase ? PhraseField(ownForm) : null);
        dialog.Append(this.Part(Part.Footer).Element("div", cancel, confirmButton));
        root.Append((Trigger ?? new Slot(text)).AsTrigger(opener, Color), dialog);
    }

    private UiAttributes Command(string command, string id) =>
        this.Wire().Set("command", command).Set("commandfor", id);

    /// <param name="form">Its own form, whose check holds without JavaScript. It must never stop any other.</param>
    private UiElement PhraseField(string? form)
    {
        var phrase = string.Join(' ', Phrase!.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        var pattern = string.Concat(phrase.EnumerateRunes().Select(letter => $"\\u{{{letter.Value:x}}}"));
        var control = this.Wire()
            .Set("form", form)
            .Set("required", form is not null)
            .Set("name", false)
            .Set("pattern", $"\\s*{pattern}\\s*")
            .Set("autofocus", true)
            .Set("autocomplete", "off")
            .Set("autocapitalize", "none")
            .Target("phrase")
            .Action(On.Event("input"), "check")
            .Action(On.KeyDown(), "enter");
        var label = this.Localize("Type “{0}” to confirm.", phrase);
        var field = new Input { Name = "phrase", Label = label, Attributes = control };

        // Its own container, so that it does not take the side labels of a form around the dialog.
        return this.Wire().Class("@container mt-4").Element("div", field);
    }

    /// <summary>The button that goes ahead, with what it needs beside it.</summary>
    private object?[] ConfirmButton(string text, out string? ownForm)
    {
        var (url, wiring) = (ResolveUrl(Context.Url), this.Wire().Action(On.Click, "confirm"));
        ownForm = string.IsNullOrEmpty(Form) && url is not null ? this.ElementId("post") : null;
        if (AsksForPhrase) wiring.Target("accept");
        foreach (var (name, value) in Accept?.Attributes ?? []) wiring.Set(name, value);
        var button = new Button
        {
            Text = text,
            Content = Accept,
            Color = Color,
            Class = Accept?.Class,

            // Without JavaScript, only a form of its own can check the phrase.
            Disabled = AsksForPhrase && ownForm is null,
            Attributes = wiring,
        };
        if (string.IsNullOrEmpty(Form)) return [url is null ? null : PostForm.For(this, wiring, url), button];

        // Enter in a field presses its form's first submit button.
        // That must never be this one, and a disabled one stops it.
        var decoy = this.Wire().Set("type", "submit").Set("form", Form).Set("disabled", true).Set("hidden", true);
        wiring.Set("type", "submit").Set("form", Form).Set("formaction", url);
        return [decoy.Element("input"), button];
    }
}
