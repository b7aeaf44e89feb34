using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// The page layout: a sidebar, a top bar, a skip link and the main content. On small screens the sidebar is a drawer.
/// </summary>
/// <remarks>Keys: Escape closes the drawer, and so does moving the focus out of it.</remarks>
[HtmlTargetElement("ui-app-shell")]
public class AppShell : UiComponent
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static readonly ClassVariants<AppShell, Part> Variants = new(v => v
        .Base("""
            flex min-h-dvh bg-ui-background text-ui-text scheme-light dark:scheme-dark
            before:fixed before:inset-0 before:z-40 before:hidden has-[>aside:popover-open]:before:block
            forced-colors:border print:block print:bg-transparent
            """)
        .Base(Part.Skip, $"""
            fixed inset-s-3 top-3 z-50 rounded-ui bg-ui-primary px-4 py-2 text-sm font-medium text-ui-on-primary
            not-focus:sr-only {Looks.Focus}
            """)
        .Base(Part.Sidebar, """
            inset-y-0 inset-s-0 inset-e-auto hidden h-dvh w-72 max-w-[85vw] shrink-0 flex-col
            bg-ui-background text-inherit
            open:flex open:shadow-xl backdrop:bg-black/55 forced-colors:border-e
            lg:sticky lg:flex lg:w-60 print:hidden!
            """)
        .Base(Part.Top, "flex h-14 shrink-0 items-center justify-between gap-2 ps-5 pe-3 lg:mt-2")
        .Base(Part.Brand, """
            flex min-w-0 items-center gap-2 text-base font-semibold tracking-tight
            [:where(&)>a]:flex [:where(&)>a]:items-center [:where(&)>a]:gap-2.5 pointer-coarse:[:where(&)>a]:min-h-11
            [:where(&)>a]:text-inherit [:where(&)>a]:no-underline
            """)
        .Base(Part.Links, "flex min-h-0 flex-1 flex-col gap-6 overflow-y-auto px-3 py-2")
        .Base(Part.Footer, "shrink-0 p-3 text-sm")
        .Base(Part.Toggle, $"""
            inline-flex size-9 shrink-0 cursor-pointer items-center justify-center rounded-ui text-lg lg:hidden
            hover:bg-current/10 {Looks.Focus} {Looks.Touch}
            """)
        .Base(Part.Page, """
            flex min-w-0 flex-1 flex-col border-ui-border bg-ui-page
            lg:my-2 lg:rounded-ui-lg lg:border lg:shadow-xs lg:me-2 lg:nth-2:ms-2
            print:border-0 print:shadow-none
            """)
        .Base(Part.Bar, """
            flex min-h-14 items-center gap-2 border-b border-ui-border px-4 py-2 text-sm sm:px-6
            pointer-coarse:py-1.5 print:hidden
            """)
        .Base(Part.Main, "mx-auto flex w-full max-w-7xl min-w-0 flex-1 flex-col gap-6 p-4 outline-none sm:p-6"));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The link that skips to the content.</summary>
        Skip,

        /// <summary>The sidebar, or drawer.</summary>
        Sidebar,

        /// <summary>The top row of the sidebar.</summary>
        Top,

        /// <summary>The brand.</summary>
        Brand,

        /// <summary>The part of the sidebar that scrolls.</summary>
        Links,

        /// <summary>The bottom of the sidebar.</summary>
        Footer,

        /// <summary>The buttons that open and close the drawer.</summary>
        Toggle,

        /// <summary>The container of the top bar and the content.</summary>
        Page,

        /// <summary>The top bar.</summary>
        Bar,

        /// <summary>The <c>main</c> element.</summary>
        Main,
    }

    /// <summary>
    /// The app's name or logo. It is at the top of the sidebar, or at the start of the top bar if there is no sidebar.
    /// </summary>
    [HtmlAttributeNotBound]
    public Slot? Brand { get; set; }

    /// <summary>The content of the sidebar, usually a <c>ui-nav</c>.</summary>
    [HtmlAttributeNotBound]
    public Slot? Sidebar { get; set; }

    /// <summary>The content at the bottom of the sidebar, such as the user's menu.</summary>
    [HtmlAttributeNotBound]
    public Slot? Footer { get; set; }

    /// <summary>The content of the top bar, such as breadcrumbs and a theme switch.</summary>
    [HtmlAttributeNotBound]
    public Slot? Bar { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var mainId = this.ElementId("main");
        var skip = this.Part(Part.Skip)
            .Set("href", "#" + mainId)
            .Set("data-turbo", false)
            .Element("a", this.Localize("Skip to content"));
        var hasSidebar = (Sidebar ?? Footer) is not null;
        if (!hasSidebar) root.WithoutController();

        var start = hasSidebar
            ? Toggle("Open navigation", Icons.Menu).Class("-ms-2").Target("opener")
            : this.Wrap(Part.Brand, "div", Brand);
        var bar = this.Part(Part.Bar, Bar).Element("header", start, Bar);
        var main = this.Part(Part.Main).Set("id", mainId).Set("tabindex", -1).Element("main", Content);
        root.Append(skip, hasSidebar ? Aside() : null, this.Part(Part.Page).Element("div", bar, main));
    }

    /// <summary>
    /// A popover opens without JavaScript in every browser, and unlike a dialog it can stay in view as a landmark.
    /// </summary>
    private UiElement Aside()
    {
        var top = this.Part(Part.Top)
            .Element("div", this.Part(Part.Brand, Brand).Element("div", Brand), Toggle("Close navigation", Icons.X));
        return this.Part(Part.Sidebar)
            .Set("id", this.ElementId("sidebar"))
            .Set("popover", true)
            .Set("aria-label", this.Localize("Sidebar"))
            .Target("sidebar")
            .Action(On.Event("toggle"), "toggled")
            .Action(On.Event("focusout"), "leave")
            .Action(On.Click, "follow")
            .Action(On.Event("popstate").Window(), "close")
            .Action(On.Event("pagehide").Window(), "close")
            .Action(On.Event("resize").Window(), "fit")
            .Action(On.Event("turbo:before-cache").Document(), "close")
            .Element("aside", top, this.Wrap(Part.Links, "div", Sidebar), this.Wrap(Part.Footer, "div", Footer));
    }

    private UiElement Toggle(string label, object icon) => this.Part(Part.Toggle)
        .Set("type", "button")
        .Set("aria-label", this.Localize(label))
        .Set("popovertarget", this.ElementId("sidebar"))
        .Element("button", icon);
}
