using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>A column header of a <see cref="Table"/>.</summary>
[HtmlTargetElement("ui-column")]
[ChildTag]
public class TableColumn : UiComponent
{
    /// <summary>The component's Tailwind classes, by variant and style slot.</summary>
    public static readonly ClassVariants<TableColumn, Part> Variants = new(v => v
        .Base("""
            h-10 border-b border-ui-border px-3 text-start font-medium whitespace-nowrap text-ui-label
            print:whitespace-normal
            """)
        .Base(Part.Link, $"""
            -mx-1.5 inline-flex items-center gap-1 rounded-ui-sm px-1.5 py-1 no-underline
            hover:bg-current/10 outline-ui-ring focus-visible:outline-2 {Looks.Touch}
            """)
        .Base(Part.Icon, "flex text-ui-muted [[aria-sort]_&]:text-ui-text")
        .When(c => c.Numeric, s => s.Slot(Part.Base, "text-end").Slot(Part.Link, "flex-row-reverse"))
        .When(c => c.HideLabel, s => s.Slot(Part.Base, "w-px").Slot(Part.Label, "sr-only")));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The text.</summary>
        Label,

        /// <summary>The link that sorts.</summary>
        Link,

        /// <summary>The arrow.</summary>
        Icon,
    }

    /// <summary>The name of one of the page's sorts. Setting it makes the header a sort link.</summary>
    public string? Sort { get; set; }

    /// <summary>Aligns the header at the end of its cell. Give the column's cells the class <c>text-end</c>.</summary>
    public bool Numeric { get; set; }

    /// <summary>Hides the header text visually, as for a column of menus. Screen readers still read it.</summary>
    public bool HideLabel { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var label = this.Part(Part.Label).Element("span", Content);
        root.Tag = "th";
        root.Set("scope", "col");
        root.Append(string.IsNullOrEmpty(Sort) ? label : Link(root, label));
    }

    private UiElement Link(UiElement root, UiElement label)
    {
        var page = this.FindParent<Table>()?.Page
            ?? throw new PropException($"The column sorts by '{Sort}', so its table needs a 'page'.");
        var own = page.Sorts.FirstOrDefault(sort => sort.Name.Equals(Sort, StringComparison.OrdinalIgnoreCase))
            ?? throw new PropException(
                $"The column sorts by '{Sort}', which the page does not allow. "
                + $"Add it with SortBy, or use one of: {string.Join(", ", page.Sorts.Select(sort => sort.Name))}.");

        var (next, icon) = (own, Icons.ChevronsUpDown);
        if (page.Sort is { } current && current.Name == own.Name)
        {
            root.Set("aria-sort", current.Descending ? "descending" : "ascending");
            root.Set("data-ui-status", this.Localize(current.Descending ? "sorted descending" : "sorted ascending"));
            next = current with { Descending = !current.Descending };
            icon = current.Descending ? Icons.ArrowDown : Icons.ArrowUp;
        }

        var url = TableUrl.Shown(Context.HttpContext.Request, page).ToSort(next);
        return this.Part(Part.Link)
            .Set("href", url)
            .Element("a", label, this.Part(Part.Icon).Element("span", icon));
    }
}
