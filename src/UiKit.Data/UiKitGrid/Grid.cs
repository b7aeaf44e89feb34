using System.ComponentModel.DataAnnotations;
using System.Linq.Expressions;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>
/// A data grid with search, filters, totals, actions and exports, which updates in place.
/// Add actions as <c>ui-row-action</c> and <c>ui-bulk-action</c> tags. Other child content goes in the toolbar.
/// </summary>
/// <remarks>
/// Keys: Enter, Space, Down or Up on a row's button opens its menu.
/// Space selects a row, and Shift+Space selects a range. The arrow keys scroll the table when it has the focus.
/// Enter on an editable cell opens its editor, where Enter saves and Escape cancels.
/// </remarks>
[HtmlTargetElement("ui-grid")]
public partial class Grid : UiComponent
{
    /// <summary>The grid's caption, for screen readers.</summary>
    [Required]
    public string? Caption { get; set; }

    /// <summary>The page that <see cref="Grid{T}.ReadAsync"/> returned.</summary>
    [Required]
    public GridPage? Page { get; set; }

    /// <summary>Reduces the height of the rows.</summary>
    public bool Compact { get; set; }

    /// <summary>Gives each row a checkbox even without bulk actions, so that users can export a selection.</summary>
    public bool Selectable { get; set; }

    /// <summary>Keeps a scrolling table in a grid narrower than 480 px, where each row is otherwise a card.</summary>
    public bool KeepTable { get; set; }

    /// <summary>The items of each row's menu.</summary>
    [HtmlAttributeNotBound]
    public IReadOnlyList<RowAction> RowActions { get; set; } = [];

    /// <summary>The buttons that act on the selected rows. If there are any, each row has a checkbox.</summary>
    [HtmlAttributeNotBound]
    public IReadOnlyList<BulkAction> BulkActions { get; set; } = [];

    /// <summary>
    /// The content to show when there are no rows and no filter is active, such as a <c>ui-empty-state</c>.
    /// </summary>
    [HtmlAttributeNotBound]
    public Slot? Empty { get; set; }

    internal ListState State => Page!.State;

    internal TableUrl Url => State.Url;

    internal bool IsSelectable =>
        Selectable || BulkActions.Count > 0 || Page?.State.Declared.Actions.Any(each => each.IsBulkAction) == true;

    internal bool HasMenus =>
        RowActions.Count > 0 || Page?.State.Declared.Actions.Any(each => each.IsRowAction) == true;

    internal bool HasViews => Page?.State.Declared.Views.IsEmpty == false;

    internal bool HasEditors => Page?.State.Shown.Any(column => column.Declared.Editor is not null) == true;

    internal IReadOnlyList<int> Sizes =>
    [
        .. ((int[])[10, 25, 50, 100, State.Declared.Size, State.Declared.LargestSize])
            .Where(size => size <= State.Declared.LargestSize)
            .Distinct()
            .Order(),
    ];

    /// <summary>The URL with no search or filter.</summary>
    internal string Unfiltered =>
        Url.Without(State.AllFilters.Where(filter => filter.IsOn).SelectMany(filter => filter.Parameters));

    /// <summary>
    /// Starts a grid definition with a unique key, which identifies a row to its actions and ends every sort.
    /// </summary>
    /// <remarks>Write a composite key as <c>item =&gt; new { item.Tenant, item.Number }</c>.</remarks>
    public static Grid<T> KeyedBy<T, TKey>(Expression<Func<T, TKey>> key)
    {
        ArgumentNullException.ThrowIfNull(key);
        return new(new(key.Parameters[0], new(key.Body)));
    }

    internal string? ClassesOf(Part part) => this.Part(part)["class"] as string;

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        if (Page!.Download is not null)
        {
            throw new PropException("This request is for an export. Write 'return page.Download ?? View(page);'.");
        }

        if (Page.Outcome is not null)
        {
            throw new PropException(
                "This request is for an action or a cell. Write 'return page.Result ?? View(page);'.");
        }

        if (ViewContext.FormContext.CanRenderAtEndOfForm)
        {
            throw new PropException("Grid has forms of its own, which cannot be inside another. Move it out.");
        }

        if (!Page.IsList)
        {
            root.WithoutController();
            return;
        }

        root.Action(On.Click, "openMenu")
            .Action(On.KeyDown("down"), "openMenu")
            .Action(On.KeyDown("up"), "openMenu")
            .Action(On.Event("formdata"), "dropBlanks")
            .Action(On.Event("toggle").Capture(), "showChoices")
            .Action(On.Event("ui-region:updated").Document(), "showChoices")
            .Action(On.Event("ui-region:updated").Document(), "prepareEditing")
            .Action(On.Event("popstate").Window(), "releaseChoices")
            .Action(On.Event("scroll").Capture(), "showEdges")
            .Action(On.Event("ui-region:updated").Document(), "showEdges")
            .Action(On.Event("turbo:morph").Document(), "showEdges");
    }
}
