using System.ComponentModel.DataAnnotations;
using System.Globalization;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Controls;

/// <summary>
/// A scrolling table with a sticky header.
/// Write its headers as <c>ui-column</c> tags and its rows as plain <c>tr</c> elements.
/// </summary>
/// <remarks>
/// Keys: the arrow keys scroll the table when it has the focus. Space selects a row, and Shift+Space selects a range.
/// </remarks>
/// <remarks>Events: selected is raised when the selection changes, with the selected values.</remarks>
[HtmlTargetElement("ui-table")]
[SeenByChildren]
public class Table : UiComponent
{
    /// <summary>The component's Tailwind classes, by variant and style slot.</summary>
    /// <remarks>
    /// The rules for rows and cells have less specificity than any class, so a view's own classes win.
    /// </remarks>
    public static readonly ClassVariants<Table, Part> Variants = new(v => v
        .Base("isolate min-w-0 rounded-ui-lg text-sm " + Looks.Surface)
        .Base(Part.Scroller, """
            relative max-h-[max(24rem,100dvh-6rem)] scroll-pt-10 overflow-x-auto overflow-y-auto rounded-[inherit]
            outline-ui-ring focus-visible:outline-2 print:max-h-none
            """)
        .Base(Part.Table, "w-full border-separate border-spacing-0")
        .Base(Part.Caption, "sr-only")
        .Base(Part.Head, "sticky inset-bs-0 z-10 bg-ui-background dark:bg-ui-subtle")
        .Base(Part.Body, """
            whitespace-nowrap print:wrap-anywhere print:whitespace-normal
            [:where(&)>tr]:hover:bg-ui-background dark:[:where(&)>tr]:hover:bg-ui-subtle/40
            [:where(&)>tr:has([data-ui-table-target=row]:checked)]:bg-ui-primary-accent/8!
            [:where(&)>tr>*]:h-12 [:where(&)>tr>*]:px-3 [:where(&)>tr>*]:py-1.5 [:where(&)>tr>*]:text-start
            [:where(&)>tr>*]:border-ui-border [:where(&)>tr+tr>*]:border-t [:where(&)>tr>th]:font-medium
            [:where(&)_tr>*>a]:text-inherit [:where(&)_tr>*>a]:underline-offset-4 [:where(&)_tr>*>a:hover]:underline
            pointer-coarse:[:where(&)_tr>*>a:not([class])]:inline-block
            pointer-coarse:[:where(&)_tr>*>a:not([class])]:min-w-11
            pointer-coarse:[:where(&)_tr>*>a:not([class])]:py-3
            """)
        .Base(Part.Foot, """
            bg-ui-background font-medium dark:bg-ui-subtle/40
            [:where(&)>tr>*]:h-12 [:where(&)>tr>*]:px-3 [:where(&)>tr>*]:text-start
            [:where(&)>tr>*]:border-t [:where(&)>tr>*]:border-ui-border [:where(&)>tr>th]:font-medium
            """)
        .Base(Part.Bulk, """
            sticky bottom-0 z-10 hidden flex-wrap items-center gap-2 [:has([data-ui-table-target=row]:checked)+&]:flex
            rounded-b-[inherit] border-t border-ui-border bg-ui-surface px-3 py-2
            """)
        .Base(Part.Count, "me-auto font-medium")
        .Base(Part.Empty, "p-6 text-center text-ui-muted")
        .When(t => t.Compact, s => s.Slot(Part.Body, "[:where(&)>tr>*]:h-9 [:where(&)>tr>*]:py-0")));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The scrolling container. Set a different maximum height here.</summary>
        Scroller,

        /// <summary>The <c>table</c> element.</summary>
        Table,

        /// <summary>The caption, which is visually hidden by default.</summary>
        Caption,

        /// <summary>The header.</summary>
        Head,

        /// <summary>The <c>tbody</c> element.</summary>
        Body,

        /// <summary>The <c>tfoot</c> element.</summary>
        Foot,

        /// <summary>The bar of bulk actions, shown while rows are selected.</summary>
        Bulk,

        /// <summary>The number of selected rows.</summary>
        Count,

        /// <summary>The content shown when there are no rows.</summary>
        Empty,
    }

    /// <summary>The table's caption, for screen readers.</summary>
    [Required]
    public string? Caption { get; set; }

    /// <summary>The page that the rows come from. Sortable columns require it.</summary>
    public TablePage? Page { get; set; }

    /// <summary>
    /// Adds a selection column. Start each row with a <c>ui-row-select</c>, and put the table in a form.
    /// </summary>
    public bool Selectable { get; set; }

    /// <summary>Reduces the height of the rows.</summary>
    public bool Compact { get; set; }

    /// <summary>The column headers.</summary>
    [HtmlAttributeNotBound]
    public IReadOnlyList<TableColumn> Columns { get; set; } = [];

    /// <summary>Footer rows, such as a total.</summary>
    [HtmlAttributeNotBound]
    public Slot? Footer { get; set; }

    /// <summary>The buttons that act on the selected rows. They are shown while any row is selected.</summary>
    [HtmlAttributeNotBound]
    public Slot? Bulk { get; set; }

    /// <summary>The content to show when there are no rows, such as a <c>ui-empty-state</c>.</summary>
    [HtmlAttributeNotBound]
    public Slot? Empty { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        if (!Selectable || Content is null) root.WithoutController();
        if (Content is null)
        {
            var empty = this.Wrap(Part.Empty, "div", Empty ?? new Slot(this.Localize("Nothing to show")));
            root.Append(empty?.Set("data-ui-status", ""));
            return;
        }

        var headers = this.Wire().Element("tr", Selectable ? SelectAll() : null, Columns);
        var table = this.Part(Part.Table).Element(
            "table",
            this.Part(Part.Caption).Element("caption", Caption),
            Columns.Count == 0 ? null : this.Part(Part.Head).Element("thead", headers),
            this.Part(Part.Body).Element("tbody", Content),
            this.Wrap(Part.Foot, "tfoot", Footer));

        // Safari lets the keyboard scroll only what can take the focus.
        var scroller = this.Part(Part.Scroller).Set("role", "group").Set("aria-label", Caption).Set("tabindex", 0);
        root.Append(scroller.Element("div", table));
        if (Selectable) AddSelection(root);
        TellTheForm(root);
    }

    private void AddCountStrings(UiElement root)
    {
        const string Selected = "{0} selected";
        var words = this.Localize(Selected, "{0}");
        var plurals = Context.HttpContext.RequestServices.GetRequiredService<UiWords>().PluralsOf(Selected);
        root.Value("words", words);

        // Words from a subclass's own resources have no other forms.
        if (plurals.Count == 1 || plurals["other"] != words) return;
        root.Value("plurals", plurals).Value("language", CultureInfo.CurrentUICulture.TwoLetterISOLanguageName);
    }

    private void TellTheForm(UiElement root)
    {
        if (this.FindParent<Form>() is { } form)
        {
            form.HasSelectedRows |= Selectable;
        }
        else if ((Selectable || Page is not null) && OuterFormTagHelper.Around(Context.HttpContext) is { } plain)
        {
            plain.HasSelectedRows |= Selectable;
            if (plain.IsPost && Page is not null) root.Append(PostForm.ListUrl(this));
        }
    }

    private TableColumn SelectAll() =>
        new() { Content = new RowSelect.All { Label = this.Localize("Select all rows") }, Class = "w-px pe-0" };

    private void AddSelection(UiElement root)
    {
        AddCountStrings(root);
        root.Action(On.Click, "tick")
            .Action(On.KeyDown("enter"), "refuse")
            .Action(On.Event("focusin"), "uncover")
            .Action(On.Event("reset").Document(), "showLater")
            .Action(On.Event("pageshow").Window(), "showLater")
            .Action(On.Event("turbo:morph").Document(), "show")
            .Action(On.Event("ui-region:updated").Document(), "show");
        if (Bulk is null) return;
        var count = this.Part(Part.Count).Set("role", "status").Target("count").Element("p");
        root.Append(this.Part(Part.Bulk, Bulk).Element("div", count, Bulk));
    }
}
