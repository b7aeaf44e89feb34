using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>The result of <see cref="Grid{T}.ReadAsync"/>, which <c>ui-grid</c> displays.</summary>
public sealed class GridPage : TablePage
{
    internal GridPage(ListState state, int total)
        : base(state.Url.Page, SizeOf(state), total)
    {
        (State, Shape) = (state, new(state));
        (Sort, Prefix, TransientQueryNames) = (state.Sort, state.Url.Prefix, state.Url.TransientKeys);
        Sorts = Array.ConvertAll(state.Sortable, column => column.FirstSort);
        Url = state.IsAtItsOwnUrl ? WithSelection(state.Url) : null;
    }

    /// <summary>
    /// The file or the error response, if the request asks for an export.
    /// Return it instead of the view: <c>return page.Download ?? View(page);</c>
    /// </summary>
    public IActionResult? Download { get; internal init; }

    /// <summary>
    /// The response, if the request is for anything but the list: an export, an action, a cell or a search of choices.
    /// Return it instead of the view: <c>return page.Result ?? View(page);</c>
    /// </summary>
    public IActionResult? Result => Download ?? Outcome
        ?? (IsWholeResponse ? new Grid { Caption = nameof(Grid), Page = this }.ToResult() : null);

    internal ListState State { get; }

    internal RowShape Shape { get; }

    internal List<object?[]> Rows { get; set; } = [];

    internal Dictionary<(ColumnInUse, GridAggregates), object?> Aggregates { get; set; } = [];

    internal Dictionary<GridFilter, GridChoices?> Choices { get; init; } = [];

    /// <summary>Set while all that match are selected.</summary>
    internal Fingerprint? AllMatches { get; init; }

    /// <summary>The redirect or the refusal that ends an action or an edit.</summary>
    internal IActionResult? Outcome { get; init; }

    /// <summary>
    /// True if the browser wants only the matches, the editor or the form, without the page around it.
    /// </summary>
    internal bool IsWholeResponse { get; init; }

    /// <summary>The choices that a combobox has searched for.</summary>
    internal IReadOnlyList<SelectListItem>? Matches { get; init; }

    internal OpenEditor? Editor { get; set; }

    /// <summary>An action's form, which is shown in place of the list.</summary>
    internal OpenForm? Form { get; init; }

    internal bool IsList => Form is null && !IsWholeResponse;

    /// <summary>"All that match" lasts across pages and sorts, as a selection of single rows does.</summary>
    private static TableUrl WithSelection(TableUrl url) => url.ValueOf(GridParameters.Select) == Selection.All
        ? new(url.Path, url.With((GridParameters.Select, Selection.All))[url.Path.Length..], url.Prefix)
        : url;

    private static int SizeOf(ListState state) =>
        state.Url.Size > 0 ? Math.Min(state.Url.Size, state.Declared.LargestSize) : state.Declared.Size;
}
