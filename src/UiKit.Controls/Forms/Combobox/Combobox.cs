using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>A field for choosing one or more items by typing to search.</summary>
/// <remarks>A native select holds the value, and is shown in place of the search box without JavaScript.</remarks>
/// <remarks>
/// Keys: typing filters the list. Up and Down move, Enter and Tab choose, and Escape restores the previous choice.
/// Backspace removes the last of several choices.
/// </remarks>
[HtmlTargetElement("ui-combobox")]
public class Combobox : ChoiceField
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static new readonly ClassVariants<Combobox, Part> Variants = FieldComponent.Variants.Extend<Combobox>(v => v
        .Base(Part.Frame, "flex-wrap")
        .Base(Part.Control, $"{TextBox} hidden bg-ui-surface noscript:block")
        .Base(Part.Search, $"{TextBox} peer w-24 flex-1 pe-9 noscript:hidden")
        .Base(Part.Icon, """
            pointer-events-none absolute inset-e-3 bottom-2.5 text-base text-ui-muted noscript:hidden
            *:last:hidden peer-aria-busy:*:first:hidden peer-aria-busy:*:last:block motion-safe:*:last:animate-ui-spin
            pointer-coarse:bottom-3.5
            """)
        .Base(Part.Chip, """
            my-1 ms-1.5 flex max-w-[calc(100%-3rem)] items-center rounded-ui-sm bg-ui-subtle ps-2
            text-xs font-medium wrap-anywhere forced-colors:outline-1
            """)
        .Base(Part.Button, "size-6 text-sm disabled:opacity-50")
        .Base(Part.Holder, """
            fixed inset-auto z-50 overflow-y-auto rounded-ui border border-ui-border-strong p-1 shadow-md
            bg-ui-raised text-sm text-ui-text
            """)
        .Base(Part.Options, """
            **:data-heading:px-2 **:data-heading:pt-2 **:data-heading:pb-1
            **:data-heading:text-xs **:data-heading:font-medium **:data-heading:text-ui-muted
            """)
        .Base(Part.Option, """
            flex cursor-pointer items-center justify-between gap-2 rounded-ui-sm px-2 py-1.5 wrap-anywhere
            hover:bg-current/8 pointer-coarse:py-3
            *:invisible *:shrink-0 data-chosen:*:visible
            aria-disabled:cursor-not-allowed aria-disabled:opacity-50
            -outline-offset-2 outline-ui-ring data-active:bg-current/8 data-active:outline-2
            """)
        .Base(Part.Status, "px-2 text-ui-muted not-empty:py-1.5"));

    /// <summary>Allows several values, when the field has no <c>asp-for</c>.</summary>
    public bool Multiple { get; set; }

    /// <summary>Accepts any typed text, as for tags. The items are then only suggestions.</summary>
    public bool Free { get; set; }

    /// <summary>
    /// A URL that returns matching items.
    /// It gets the typed text as <c>q</c>, and returns a JSON list of <c>SelectListItem</c> objects.
    /// <c>asp-items</c> then needs only the selected items.
    /// </summary>
    /// <remarks>It can also return HTML with the items in a <c>datalist</c> that has <c>data-ui-items</c>.</remarks>
    public string? Url { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var markup = BeginField();
        if (markup.Metadata?.IsFlagsEnum == true) throw markup.Unsupported("Use <ui-checkbox-group> for flags.");
        if (Free && markup.State.Type != typeof(string)) throw markup.Unsupported("Free text needs strings.");

        var takesMany = markup.State.Bound is null ? Multiple : markup.State.IsList;
        var choices = Choices(markup, takesMany, isSelect: true, needsItems: Url is null && !Free);
        var chosen = choices.Find(choice => choice is { IsChosen: true, Value.Length: > 0 });
        var search = Search(markup, takesMany ? null : chosen?.Text);

        // Without JavaScript the select shows, and HTML has no read-only select.
        var isFixed = search["readonly"] is not null;
        if (isFixed) choices = choices.ConvertAll(each => each with { IsDisabled = !each.IsChosen });
        var words = new
        {
            None = this.Localize("No matches"),
            More = this.Localize("Keep typing to see more"),
            Failed = this.Localize("The search failed"),
            Busy = this.Localize("Searching…"),
            Unmatched = this.Localize("Choose {0} from the list.", markup.LabelText),
            Remove = this.Localize("Remove {0}"),
        };
        root.Value("url", Url is null ? null : Context.Url.Content(Url)).Value("words", words)
            .Action(On.Event("reset").Document(), "showLater")
            .Action(On.Event("turbo:morph").Document(), "show")
            .Action(On.Event("turbo:before-cache").Document(), "close");

        // Where one value is escaped, the post reads every other that looks so as escaped too.
        var isEscaped = markup.State.Bound is not null && choices.Exists(choice => PageText.IsEscaped(choice.Value));
        if (Free) root.Value("free", isEscaped ? "escaped" : "plain");

        var select = SelectFor(markup, choices, takesMany)
            .Set("aria-labelledby", markup.LabelId)
            .Target("select")
            .Action(On.Event("change"), "show");
        var frame = this.Part(Part.Frame).Target("frame").Element(
            "div",
            select.Element("select", Options(markup, choices, takesMany: takesMany)),
            search,
            this.Part(Part.Icon).Element("span", Icons.ChevronsUpDown, Icons.LoaderCircle));
        var searchId = this.ElementId("search");
        root.Append(markup.Label(searchId), frame, Popup(markup, takesMany), Templates(), RequiredNote(markup));
        root.Append(markup.Notes(searchId));
    }

    private UiElement Search(UiFieldMarkup markup, string? text) => markup
        .Describe(this.Part(Part.Search))
        .Set("aria-describedby", markup.IsRequired ? this.ElementId("required") : null)
        .Set("id", this.ElementId("search"))
        .Set("type", "text")
        .Set("role", "combobox")
        .Set("value", text)
        .Set("placeholder", markup.Placeholder)
        .Set("disabled", markup.IsDisabled)
        .Set("readonly", markup.Take("readonly"))
        .Set("autofocus", markup.Take("autofocus"))
        .Set("form", Attributes["form"])
        .Set("autocomplete", "off")
        .Set("aria-autocomplete", "list")
        .Set("aria-expanded", false)
        .Set("aria-controls", this.ElementId("list"))
        .Target("search")
        .Action(On.Event("input"), "filter")
        .Action(On.Event("change"), "contain")
        .Action(On.Click, "browse")
        .Action(On.KeyDown(), "press")
        .Action(On.Event("blur"), "leave")
        .Element("input");

    /// <summary>On a combobox Orca speaks the description, but not aria-required.</summary>
    private UiElement? RequiredNote(UiFieldMarkup markup) => markup.IsRequired
        ? this.Wire().Set("id", this.ElementId("required")).Set("hidden", true)
            .Element("span", this.Localize("Required"))
        : null;

    private UiElement Popup(UiFieldMarkup markup, bool takesMany)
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
