using System.ComponentModel.DataAnnotations;
using System.Globalization;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// Links to the pages of a list, with a summary of the rows shown. The links preserve the rest of the query string.
/// </summary>
[HtmlTargetElement("ui-pagination")]
public class Pagination : UiComponent
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static readonly ClassVariants<Pagination, Part> Variants = new(v => v
        .Base("@container flex w-full min-w-0 flex-wrap items-center gap-x-5 gap-y-2 text-sm text-ui-text")
        .Base(Part.Summary, "me-auto text-ui-muted tabular-nums")
        .Base(Part.Sizes, "flex @max-2xl:hidden print:hidden")
        .Base(Part.List, "flex flex-wrap items-center gap-1")
        .Base(Part.Item, "flex")
        .Base(Part.Link, $"""
            inline-flex h-8 min-w-8 items-center justify-center rounded-ui px-2 tabular-nums no-underline
            hover:bg-ui-subtle rtl:*:-scale-x-100 {Looks.Focus} {Looks.Touch}
            aria-[current]:bg-ui-subtle aria-[current]:font-medium aria-[current]:text-ui-text
            forced-colors:aria-[current]:outline-1
            aria-disabled:pointer-events-none aria-disabled:opacity-40
            """)
        .Base(Part.Gap, "px-1 text-ui-muted"));

    private const string OnlyIfWide = "@max-lg:hidden";
    private const string Arrow = "border border-ui-border-strong px-0 text-base";

    /// <summary>The most places, of pages and gaps, between the two arrows.</summary>
    private const int Places = 7;

    private TableUrl? _url;

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The summary of the rows shown.</summary>
        Summary,

        /// <summary>The page size selector.</summary>
        Sizes,

        /// <summary>The list of pages.</summary>
        List,

        /// <summary>The container of each link.</summary>
        Item,

        /// <summary>Each link.</summary>
        Link,

        /// <summary>The ellipsis for omitted pages.</summary>
        Gap,
    }

    /// <summary>The current page of the list.</summary>
    [Required]
    public TablePage? Page { get; set; }

    /// <summary>The accessible name, which must be unique on the page. The default is "Pages".</summary>
    public string? Label { get; set; }

    /// <summary>The page sizes to offer. They are hidden on narrow screens.</summary>
    public IReadOnlyList<int> Sizes { get; set; } = [];

    private TableUrl Url => _url ??= TableUrl.Shown(Context.HttpContext.Request, Page!);

    /// <inheritdoc />
    protected override bool ShouldRender() => Page!.Total > 0;

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var page = Page!;
        var summary = this.Localize("{0}–{1} of {2}", TextOf(page.First), TextOf(page.Last), TextOf(page.Total));
        root.Tag = "nav";
        root.Set("aria-label", Label ?? this.Localize("Pages"));
        var status = this.Part(Part.Summary).Set("data-ui-status", "");
        root.Append(status.Element("p", this.Wire().Element("bdi", summary)));
        root.Append(Content, SizeLinks(page));
        if (page.PageCount == 1) return;

        var previous = Step(page.Number - 1, "prev", this.Localize("Previous page"), Icons.ChevronLeft);
        var next = Step(page.Number + 1, "next", this.Localize("Next page"), Icons.ChevronRight);
        root.Append(this.Part(Part.List).Element("ul", previous, NumbersAround(page).Select(Number), next));
    }

    private static string TextOf(int number) => number.ToString("N0", CultureInfo.CurrentCulture);

    /// <summary>
    /// The first, the last, and those by the current one. Null is a gap, which never stands for a single page.
    /// </summary>
    private static int?[] NumbersAround(TablePage page)
    {
        var (current, last) = (page.Number, page.PageCount);
        if (last <= Places) return [.. Enumerable.Range(1, last).Cast<int?>()];
        if (current <= 4) return [1, 2, 3, 4, 5, null, last];
        if (current >= last - 3) return [1, null, last - 4, last - 3, last - 2, last - 1, last];
        return [1, null, current - 1, current, current + 1, null, last];
    }

    private UiElement Number(int? place)
    {
        var item = this.Part(Part.Item).Class(place == Page!.Number ? null : OnlyIfWide);
        if (place is not { } number)
        {
            return item.Set("aria-hidden", true).Element("li", this.Part(Part.Gap).Element("span", "…"));
        }

        var link = this.Part(Part.Link)
            .Set("href", Url.ToPage(number))
            .Set("aria-label", this.Localize("Page {0}", TextOf(number)))
            .Set("aria-current", number == Page.Number ? "page" : null);
        return item.Element("li", link.Element("a", TextOf(number)));
    }

    private UiElement Step(int number, string relation, string label, object icon)
    {
        var link = this.Part(Part.Link).Class(Arrow).Set("aria-label", label);
        if (number < 1 || number > Page!.PageCount) link.Set("role", "link").Set("aria-disabled", true);
        else link.Set("href", Url.ToPage(number)).Set("rel", relation);
        return this.Part(Part.Item).Element("li", link.Element("a", icon));
    }

    private UiElement? SizeLinks(TablePage page)
    {
        if (Sizes.Count == 0 || page.Total <= Sizes.Min()) return null;
        var choices = Sizes.Select(size =>
            new MenuItem { Href = Url.ToSize(size), Checked = size == page.Size, Content = PerPage(size) });
        var menu = new Menu
        {
            Trigger = new(PerPage(page.Size)) { Class = "h-8 px-3 py-0 font-normal" },
            Content = new(this.Wire().Element("div", choices)),
        };
        return this.Part(Part.Sizes).Element("div", menu);
    }

    private string PerPage(int size) => this.Localize("{0} per page", TextOf(size));
}
