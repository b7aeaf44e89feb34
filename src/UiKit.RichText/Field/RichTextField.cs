using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Controls;

namespace UiKit.RichText;

/// <summary>
/// An editor for a <see cref="UiRichTextAttribute"/> property, with headings, lists, links, quotes and tables.
/// Without JavaScript, it is a textarea that holds the HTML.
/// </summary>
/// <remarks>
/// Keys: Shift+Tab or Alt+F10 moves to the toolbar, the arrow keys move along it, and Escape returns to the text.
/// Ctrl+B, Ctrl+I, Ctrl+K and Ctrl+Z set bold, italic and a link, and undo.
/// Tab moves through a table's cells or indents a list item, and otherwise leaves the editor.
/// </remarks>
[HtmlTargetElement("ui-rich-text")]
public class RichTextField : FieldComponent
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    /// <remarks>Options is the toolbar, Search is the row that edits a link, and Holder is the text.</remarks>
    public static new readonly ClassVariants<RichTextField, Part> Variants =
        FieldComponent.Variants.Extend<RichTextField>(v => v
            .Base(Part.Frame, "flex-col items-stretch has-[[contenteditable]]:[&>textarea]:hidden")
            .Base(Part.Control, """
                min-h-40 w-full min-w-0 resize-y rounded-[inherit] bg-transparent px-3 py-2 font-mono text-base/6
                outline-none sm:text-sm/6 not-noscript:transition-opacity not-noscript:delay-1500 not-noscript:starting:opacity-0
                """)
            .Base(Part.Options, "flex flex-wrap gap-0.5 border-b border-ui-border p-1 sm:gap-x-3 noscript:hidden print:hidden")
            .Base(Part.Button, """
                size-8 -outline-offset-2! aria-disabled:cursor-default aria-disabled:bg-transparent aria-disabled:opacity-40
                aria-pressed:bg-ui-primary-tint aria-pressed:text-ui-primary-strong forced-colors:aria-pressed:border
                """)
            .Base(Part.Search, "flex flex-wrap items-center gap-2 border-b border-ui-border p-2")
            .Base(Part.Holder, $"""
                max-h-[60dvh] min-h-40 overflow-y-auto px-3 py-2 text-base whitespace-break-spaces outline-none sm:text-sm
                [font-variant-ligatures:none] print:max-h-none {RichTextView.Prose}
                [&_.selectedCell]:bg-ui-primary-tint! [&_.ProseMirror-selectednode]:outline-2
                [&_.ProseMirror-gapcursor]:h-px [&_.ProseMirror-gapcursor]:w-5 [&_.ProseMirror-gapcursor]:bg-current
                """)
            .Base(Part.Status, "wrap-anywhere text-ui-warning-text"));

    private const string ExampleUrl = "https://example.com";

    /// <inheritdoc />
    public override IEnumerable<ValidationResult> Validate(ValidationContext validationContext) => For is null
        ? [new("Give it 'asp-for', naming a string that has [UiRichText].")]
        : base.Validate(validationContext);

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var (originals, markup) = (OriginalHtml.In(Context.HttpContext.RequestServices), BeginField());
        var rule = UiMarkupAttribute.Of(markup.Metadata) as UiRichTextAttribute
            ?? throw markup.Unsupported("It needs a string with [UiRichText], which cleans what is posted.");

        // Text that was refused for its length is shown again whole, so that the user can shorten it.
        var (stored, isPosted) = (For!.Model as string ?? "", markup.Text != (For.Model as string ?? ""));
        var cleanStored = RichTextHtml.CleanAny(stored);
        var shownStored = OriginalHtml.AsPosted(cleanStored.Html);
        var shown = isPosted ? OriginalHtml.ShownFor(markup.Text) : shownStored;
        var carried = shownStored == stored && stored.Length <= rule.MaxLength ? null : this.Wire()
            .Set("type", "hidden")
            .Set("name", OriginalHtml.InputFor(markup.Name))
            .Set("value", originals.Protect(stored))
            .Set("form", Attributes["form"])
            .Element("input");

        const string Loss = "This text has formatting that the editor lacks. Any edit removes that formatting.";
        var lossId = cleanStored.HasLoss && shown == shownStored ? this.ElementId("loss") : null;
        markup.ShowInstead(shown);
        var textarea = markup.Control()
            .Set("placeholder", markup.Placeholder)
            .Set("aria-describedby", lossId)
            .Set("data-line-feeds", true)
            .Target("source")
            .Element("textarea", "\n" + shown);

        // An update leaves this part alone, and the Stimulus controller makes it follow the textarea.
        var text = this.Part(Part.Holder).Set("hidden", true).Target("text").Element("div");
        var editor = this.Wire().Set("id", this.ElementId("editor")).Set("data-ui-permanent", true).Target("editor")
            .Element("div", Toolbar.For(this, markup), LinkRow(), text);
        root.Value("maxLength", rule.MaxLength).Value("tooLong", this.Localize(UiRichTextAttribute.TooLong, rule.MaxLength));
        root.Append(
            markup.Label(),
            this.Part(Part.Frame).Element("div", editor, textarea),
            carried,
            lossId is null ? null : this.Part(Part.Status).Set("id", lossId).Element("p", this.Localize(Loss)),
            markup.Notes());
    }

    private UiElement LinkRow()
    {
        Button Command(string text, string method, ButtonColor color) => new()
        {
            Text = text,
            Color = color,
            Size = ButtonSize.Small,
            Attributes = this.Wire().Action(On.Click, method),
        };
        var input = this.Wire()
            .Class("min-w-0 grow basis-40 rounded-ui-sm border border-ui-input bg-transparent px-2 py-1.5 text-base/5")
            .Class("text-ui-text -outline-offset-1 outline-ui-ring [font-family:inherit] focus-visible:outline-2 sm:text-sm")
            .Set("type", "text").Set("inputmode", "url").Set("dir", "ltr").Set("autocomplete", "off")
            .Set("aria-label", this.Localize("Link")).Set("placeholder", ExampleUrl)
            .Target("url");
        var error = this.Wire().Class("m-0 basis-full text-ui-danger-accent").Set("role", "alert").Set("hidden", true)
            .Target("urlError");
        return this.Part(Part.Search).Set("hidden", true).Target("link").Action(On.KeyDown(), "pressInLink").Element(
            "div",
            input.Element("input"),
            Command(this.Localize("Apply"), "applyLink", ButtonColor.Primary),
            Command(this.Localize("Remove"), "removeLink", ButtonColor.Ghost),
            error.Element("p", this.Localize("Write it like {0}.", ExampleUrl)));
    }
}
