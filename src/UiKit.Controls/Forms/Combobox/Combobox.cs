using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// A field for choosing one or many by typing. A native select holds the value, and is what shows with no script.
/// </summary>
/// <remarks>
/// Keys: typing filters. Up and Down move, Enter chooses, and Escape closes. Backspace removes the last of many.
/// </remarks>
[HtmlTargetElement("ui-combobox")]
public class Combobox : ChoiceField
{
    /// <summary>The classes of each part.</summary>
    public static new readonly ClassVariants<Combobox, Part> Variants = FieldComponent.Variants.Extend<Combobox>(v => v
        .Base(Part.Frame, "flex-wrap")
        .Base(Part.Control, TextBox)
        .Base(Part.Control, "hidden bg-ui-surface noscript:block")
        .Base(Part.Search, TextBox)
        .Base(Part.Search, "w-24 flex-1 pe-9 noscript:hidden")
        .Base(Part.Icon, "pointer-events-none absolute inset-e-3 bottom-2.5 text-base text-ui-muted noscript:hidden")
        .Base(Part.Chip, "my-1 ms-1.5 flex max-w-[calc(100%-3rem)] items-center")
        .Base(Part.Chip, "rounded-ui-sm bg-ui-subtle ps-2 text-xs font-medium wrap-anywhere")
        .Base(Part.Chip, "forced-colors:outline-1")
        .Base(Part.Button, "size-6 text-sm")
        .Base(Part.Holder, "fixed inset-auto z-50 overflow-y-auto rounded-ui border")
        .Base(Part.Holder, "border-ui-border-strong bg-ui-surface p-1 text-sm text-ui-text shadow-md")
        .Base(Part.Option, "flex cursor-pointer items-center justify-between gap-2")
        .Base(Part.Option, "rounded-ui-sm px-2 py-1.5 wrap-anywhere *:invisible *:shrink-0")
        .Base(Part.Option, "hover:bg-ui-subtle aria-selected:*:visible")
        .Base(Part.Option, "aria-disabled:cursor-not-allowed aria-disabled:opacity-50")
        .Base(Part.Option, "-outline-offset-2 outline-ui-ring data-active:bg-ui-subtle data-active:outline-2")
        .Base(Part.Status, "px-2 text-ui-muted not-empty:py-1.5"));

    /// <summary>Lets a plain field take many.</summary>
    public bool Multiple { get; set; }

    /// <summary>
    /// An address to ask for matches, with the text as <c>q</c>.
    /// It answers a JSON list of <c>value</c> and <c>text</c>, as <c>SelectListItem</c>s are written.
    /// <c>asp-items</c> then need hold only those already chosen.
    /// </summary>
    public string? Url { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var markup = Begin();
        if (markup.State.Metadata?.IsFlagsEnum == true) throw markup.Unsupported("Use <ui-checkbox-group> for flags.");

        var choices = Choices(markup, needsItems: Url is null);
        var takesMany = markup.State.Bound is null ? Multiple : markup.State.IsList;
        var words = new
        {
            None = this.Localize("No matches"),
            More = this.Localize("Keep typing to see more"),
            Failed = this.Localize("The search failed"),
            Remove = this.Localize("Remove {0}"),
        };
        root.Value("url", Url is null ? null : Context.Url.Content(Url)).Value("words", words)
            .Action(On.Event("reset").Document(), "showLater")
            .Action(On.Event("turbo:morph").Document(), "show")
            .Action(On.Event("turbo:before-cache").Document(), "close");

        var select = markup.Control()
            .Set("multiple", takesMany)
            .Set("aria-labelledby", markup.LabelId)
            .Target("select")
            .Action(On.Event("change"), "show");
        var chosen = choices.Find(choice => choice is { IsChosen: true, Value.Length: > 0 });
        var frame = this.Part(Part.Frame).Target("frame").Element(
            "div",
            select.Element("select", Options(markup, choices, takesMany: takesMany)),
            Search(markup, takesMany ? null : chosen?.Text),
            this.Part(Part.Icon).Element("span", Icons.ChevronsUpDown));
        var searchId = this.ElementId("search");
        root.Append(markup.Label(searchId), frame, Popup(markup, takesMany), Templates());
        root.Append(markup.Notes(searchId), Markers(markup, choices));
    }

    private UiElement Search(FieldMarkup markup, string? text) => markup
        .Describe(this.Part(Part.Search), marksRequired: true)
        .Set("id", this.ElementId("search"))
        .Set("type", "text")
        .Set("role", "combobox")
        .Set("value", text)
        .Set("placeholder", markup.Placeholder)
        .Set("disabled", markup.IsDisabled)
        .Set("autocomplete", "off")
        .Set("aria-autocomplete", "list")
        .Set("aria-expanded", false)
        .Set("aria-controls", this.ElementId("list"))
        .Target("search")
        .Action(On.Event("input"), "filter")
        .Action(On.Click, "browse")
        .Action(On.KeyDown(), "press")
        .Action(On.Event("blur"), "leave")
        .Element("input");

    private UiElement Popup(FieldMarkup markup, bool takesMany)
    {
        var list = this.Part(Part.Options)
            .Set("id", this.ElementId("list"))
            .Set("role", "listbox")
            .Set("aria-labelledby", markup.LabelId)
            .Set("aria-multiselectable", takesMany ? true : null)
            .Target("list");
        var status = this.Part(Part.Status).Set("role", "status").Target("status");
        return this.Part(Part.Holder)
            .Set("popover", "manual")
            .Set("tabindex", -1)
            .Target("popup")
            .Action(On.Event("mousedown"), "keepFocus")
            .Element("div", list.Element("div"), status.Element("p"));
    }

    private UiElement[] Templates()
    {
        var option = this.Part(Part.Option).Set("role", "option").Action(On.Click, "pick").Element("div", Icons.Check);
        var remove = this.Part(Part.Button).Set("type", "button").Action(On.Click, "remove").Element("button", Icons.X);
        var chip = this.Part(Part.Chip).Target("chip").Element("span", remove);
        return
        [
            this.Wire().Target("optionTemplate").Element("template", option),
            this.Wire().Target("chipTemplate").Element("template", chip),
        ];
    }
}
