using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Controls;

namespace UiKit.Widgets;

/// <summary>
/// A search dialog that opens from anywhere on the page, with its button. It lists links of your own, the results of
/// a search on the server, or both. Child content replaces the button's text.
/// </summary>
/// <remarks>Keys: Ctrl+K, ⌘K or / opens it. Up and Down choose an item, Enter opens that, and Escape closes it.</remarks>
/// <remarks>Events: chosen is raised with an item's text and URL: cancel it to handle the item yourself.</remarks>
[HtmlTargetElement("ui-command-palette")]
public class CommandPalette : UiComponent
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static readonly ClassVariants<CommandPalette, Part> Variants = new(v => v
        .Base("inline-flex shrink-0 print:hidden")
        .Base(Part.Trigger, "px-2.5 font-normal text-ui-muted")
        .Base(Part.Text, "min-w-24 text-start max-sm:sr-only max-sm:min-w-0")
        .Base(Part.Shortcut, """
            rounded-ui-xs border border-ui-border px-1.5 font-sans text-xs max-sm:hidden pointer-coarse:hidden
            """)
        .Base(Part.Dialog, "mt-4 max-h-[min(32rem,calc(100dvh-2rem))] max-w-xl sm:mt-[12dvh] sm:max-h-[min(32rem,76dvh)]")
        .Base(Part.Field, "flex h-16 shrink-0 items-center gap-3 border-b border-ui-border ps-5 pe-14 text-lg text-ui-muted")
        .Base(Part.Input, """
            h-full w-full min-w-0 border-0 bg-transparent p-0 text-base text-ui-text outline-none
            [font-family:inherit] placeholder:text-ui-muted
            """)
        .Base(Part.List, "min-h-0 scroll-py-9 overflow-y-auto p-2 outline-none")
        .Base(Part.Heading, "px-3 pt-3 pb-1 text-xs font-medium text-ui-muted")
        .Base(Part.Option, """
            flex items-baseline justify-between gap-4 rounded-ui-sm px-3 py-2 text-ui-text no-underline
            -outline-offset-2 outline-ui-ring aria-selected:bg-current/8 aria-selected:outline-2 pointer-coarse:py-3
            *:min-w-0 *:truncate
            """)
        .Base(Part.Description, "max-w-1/2 shrink-0 text-xs text-ui-muted empty:hidden")
        .Base(Part.Status, "m-0 px-5 py-6 text-center text-ui-muted data-quiet:sr-only"));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The button that opens it.</summary>
        Trigger,

        /// <summary>The button's text, which a narrow screen hides.</summary>
        Text,

        /// <summary>The keys on the button.</summary>
        Shortcut,

        /// <summary>The dialog.</summary>
        Dialog,

        /// <summary>The row with the text box.</summary>
        Field,

        /// <summary>The text box.</summary>
        Input,

        /// <summary>The list.</summary>
        List,

        /// <summary>The heading of a group.</summary>
        Heading,

        /// <summary>An item.</summary>
        Option,

        /// <summary>An item's description.</summary>
        Description,

        /// <summary>The message that says when nothing matches.</summary>
        Status,
    }

    /// <summary>
    /// The URL that is searched. It gets the text as <c>q</c>, and responds with a JSON array of
    /// <see cref="PaletteLink"/>.
    /// </summary>
    /// <remarks>Without JavaScript, the button links to this URL, which must then respond with a page.</remarks>
    public string? Url { get; set; }

    /// <summary>Links that are filtered in the browser, and listed before the server's.</summary>
    public IReadOnlyList<PaletteLink> Items { get; set; } = [];

    /// <summary>The text of the button and the name of the dialog. The default is "Search".</summary>
    public string? Label { get; set; }

    /// <summary>The placeholder of the text box. The default is the label.</summary>
    public string? Placeholder { get; set; }

    /// <summary>Leaves the / key to the page, so that only Ctrl+K and ⌘K open the palette.</summary>
    [StimulusValue]
    public bool IgnoreSlash { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var (label, url) = (Label ?? this.Localize("Search"), string.IsNullOrEmpty(Url) ? null : Context.Url.Content(Url));
        var words = new
        {
            None = this.Localize("No matches"),
            Searching = this.Localize("Searching…"),
            Failed = this.Localize("The search failed"),
            Count = this.Localize("Results: {0}", "{0}"),
        };
        root.Value("words", words)
            .Action(On.Event("keydown").Window(), "shortcut")
            .Action(On.Event("ui-modal:opened"), "start")
            .Action(On.Event("ui-modal:closed"), "reset");
        if (url is not null) root.Value("url", url);
        if (Items.Count > 0) root.Value("items", Items.Select(item => item with { Url = Context.Url.Content(item.Url) }));

        var modal = new Modal { Label = label, Class = "flex", Trigger = Trigger(label), Body = new(Body(label)) };
        modal.Classes["dialog"] = this.Part(Part.Dialog)["class"] as string ?? "";
        modal.Classes["body"] = "flex flex-col overflow-hidden p-0 nth-2:p-0";
        root.Append(modal, url is null ? null : this.Wire().Element("noscript", Link(label, url)));
    }

    private static Button Link(string label, string url) => new()
    {
        Href = url,
        Color = ButtonColor.Light,
        Border = true,
        Content = new Icon { Name = "search" },
        Attributes = { ["aria-label"] = label },
    };

    private Button Trigger(string label)
    {
        var keys = this.Part(Part.Shortcut).Set("aria-hidden", true).Set("dir", "ltr").Target("keys");
        var content = this.Wire().Class("flex min-h-5 items-center gap-2").Element(
            "span",
            new Icon { Name = "search" },
            this.Part(Part.Text).Element("span", Content ?? label),
            keys.Element("kbd", this.Localize("Ctrl K")));
        return new()
        {
            Color = ButtonColor.Light,
            Border = true,
            Class = "noscript:hidden " + this.Part(Part.Trigger)["class"],
            Content = new(content),
            Attributes = this.Wire()
                .Set("aria-keyshortcuts", IgnoreSlash ? "Control+K Meta+K" : "Control+K Meta+K /")
                .Target("trigger"),
        };
    }

    private UiElement Body(string label)
    {
        var listId = this.ElementId("list");
        var input = this.Part(Part.Input)
            .Set("type", "text").Set("role", "combobox").Set("autofocus", true).Set("maxlength", 200)
            .Set("autocomplete", "off").Set("spellcheck", "false").Set("enterkeyhint", "go")
            .Set("aria-label", label).Set("placeholder", Placeholder ?? label)
            .Set("aria-autocomplete", "list").Set("aria-expanded", false).Set("aria-controls", listId)
            .Action(On.Event("input"), "search").Action(On.Event("keydown"), "press")
            .Target("input");
        var list = this.Part(Part.List)
            .Set("id", listId).Set("role", "listbox").Set("aria-label", label).Set("tabindex", -1).Set("hidden", true)
            .Action(On.Click, "choose").Action(On.Event("pointermove"), "point")
            .Target("list");
        var option = this.Part(Part.Option).Set("role", "option").Set("tabindex", -1)
            .Element("a", this.Wire().Element("bdi"), this.Part(Part.Description).Element("bdi"));
        var heading = this.Part(Part.Heading).Set("aria-hidden", true).Element("div");
        var group = this.Wire().Set("role", "group").Element("div", heading);
        return this.Wire().Class("contents").Element(
            "div",
            this.Part(Part.Field).Element("div", new Icon { Name = "search" }, input.Element("input")),
            list.Element("div"),
            this.Part(Part.Status).Set("role", "status").Target("status").Element("p"),
            this.Wire().Target("template").Element("template", option, group));
    }
}
