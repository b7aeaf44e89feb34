using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>A set of <c>ui-tab</c> tags that either all hold panels or are all links.</summary>
/// <remarks>Without JavaScript, every panel is shown under its title.</remarks>
/// <remarks>
/// Keys: Left and Right select the previous and next tab, and Home and End the first and last. Tab moves to the panel.
/// </remarks>
/// <remarks>Events: changed is raised with the index and the panel that is now shown.</remarks>
[HtmlTargetElement("ui-tabs")]
[SeenByChildren]
public class Tabs : UiComponent, IValidatableObject
{
    /// <summary>The component's Tailwind classes, by variant and style slot.</summary>
    public static readonly ClassVariants<Tabs, Part> Variants = new(v => v
        .Base("flex min-w-0 flex-col gap-4 text-ui-text")
        .Base(Part.List, "relative flex max-w-full overflow-x-auto overflow-y-hidden print:flex-wrap")
        .Base(Part.Tab, $"""
            inline-flex shrink-0 cursor-pointer items-center justify-center gap-2 {Looks.Touch}
            text-sm font-medium whitespace-nowrap text-ui-muted no-underline
            hover:text-ui-text -outline-offset-2 outline-ui-ring focus-visible:outline-2
            data-active:text-ui-text forced-colors:data-active:underline
            aria-disabled:pointer-events-none aria-disabled:opacity-50
            """)
        .Base(Part.Badge, "rounded-full bg-current/10 px-1.5 text-xs/5 text-ui-label tabular-nums")
        .When(t => !t.Segmented, s => s
            .Slot(Part.List, "shadow-[inset_0_-1px] shadow-ui-border")
            .Slot(Part.Tab, "border-b-2 border-transparent px-3 py-2.5")
            .Slot(Part.Tab, "data-active:border-ui-primary-accent forced-colors:border-0"))
        .When(t => t.Segmented, s => s
            .Slot(Part.List, "self-start rounded-ui bg-ui-subtle p-1 forced-colors:outline-1")
            .Slot(Part.Tab, "rounded-ui-sm px-3 py-1.25 data-active:bg-ui-surface data-active:shadow-xs")
            .Slot(Part.Tab, "data-active:ring-1 data-active:ring-ui-border-strong dark:data-active:bg-ui-neutral-700")
            .Slot(Part.Tab, "forced-colors:data-active:border")));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The row of tabs.</summary>
        List,

        /// <summary>Each tab.</summary>
        Tab,

        /// <summary>A tab's badge.</summary>
        Badge,
    }

    /// <summary>The accessible name of the tab list.</summary>
    public string? Label { get; set; }

    /// <summary>Shows the tabs as a row of joined buttons.</summary>
    public bool Segmented { get; set; }

    /// <summary>The tabs.</summary>
    [HtmlAttributeNotBound]
    public IReadOnlyList<TabItem> Items { get; set; } = [];

    /// <summary>The <see cref="LinkComponent.Identity"/> of the chosen tab.</summary>
    internal object? Chosen { get; private set; }

    /// <inheritdoc />
    public virtual IEnumerable<ValidationResult> Validate(ValidationContext validationContext) =>
        Items.DistinctBy(tab => tab.HasUrl).Count() > 1
            ? [new("Give every tab a URL, or none of them. Links and panels cannot be mixed.")]
            : [];

    /// <summary>The ids of a tab and its panel. Either of a caller's is kept.</summary>
    internal (string Tab, string Panel) IdsOf(TabItem tab)
    {
        var place = Items.TakeWhile(other => other.Identity != tab.Identity).Count() + 1;
        return (this.ElementId($"tab-{place}"), tab.Attributes["id"] as string ?? this.ElementId($"panel-{place}"));
    }

    internal object?[] FaceOf(TabItem tab) =>
    [
        IconSet.HtmlOf(this, tab.Icon),
        tab.Title,
        string.IsNullOrEmpty(tab.Badge) ? null : this.Part(Part.Badge).Element("span", tab.Badge),
    ];

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var usable = Items.Where(tab => !tab.Disabled).ToList();
        var selected = usable.Find(tab => tab.Selected);
        var list = this.Part(Part.List).Set("aria-label", Label);
        if (Items is [{ HasUrl: true }, ..])
        {
            Chosen = selected?.Identity ?? CurrentLink.Among(usable, Context.Url)?.Identity;
            root.Append(list.Element("nav", Items), Content);
            return;
        }

        Chosen = (selected ?? usable.FirstOrDefault())?.Identity;
        root.Action(On.Event("hashchange").Window(), "followHash").Action(On.Click.Document(), "followLink");
        list.Class("noscript:hidden").Set("role", "tablist").Action(On.KeyDown(), "move").Action(On.Click, "pick");
        root.Append(list.Element("div", Items.Select(Button)), Content, Items);
    }

    private UiElement Button(TabItem tab)
    {
        var (ids, isChosen) = (IdsOf(tab), tab.Identity == Chosen);
        return this.Part(Part.Tab)
            .Set("id", ids.Tab)
            .Set("type", "button")
            .Set("role", "tab")
            .Set("aria-controls", ids.Panel)
            .Set("aria-selected", isChosen)
            .Set("aria-disabled", tab.Disabled ? true : null)
            .Set("data-active", isChosen ? "" : null)
            .Set("tabindex", isChosen ? 0 : -1)
            .Target("tab")
            .Element("button", FaceOf(tab));
    }
}
