using Microsoft.AspNetCore.Mvc.Rendering;

namespace UiKit.Data;

/// <summary>The choices of a filter or an editor, and the value of a row that each one stands for.</summary>
/// <param name="by">That value, such as a foreign key.</param>
/// <param name="open">Gives one user's choices.</param>
/// <param name="isAlwaysSearched">True if no page lists them, however few there are.</param>
internal sealed class ChoiceSource(RowExpression by, Func<GridContext, ChoiceQuery> open, bool isAlwaysSearched)
{
    public const int MostListed = 500;

    /// <summary>Decides only which query is tried first. Sorting a large table to list it would be wasted.</summary>
    private volatile bool _hadTooMany;

    public RowExpression By => by;

    /// <summary>The same choices, for another value of the row.</summary>
    public ChoiceSource For(RowExpression other) => new(other, open, isAlwaysSearched);

    public ChoiceQuery Open(GridContext context) => open(context);

    /// <summary>All of them if they are few. Otherwise the selected ones, and those that match a search.</summary>
    public async Task<(List<SelectListItem> Items, bool IsPartial)> ReadAsync(
        GridContext context, IReadOnlyList<object> selected, string? search, CancellationToken aborted)
    {
        if (isAlwaysSearched && selected.Count == 0 && search is null) return ([], true);
        var query = open(context);
        if (!isAlwaysSearched && !(_hadTooMany && await query.HasMoreThanAsync(MostListed, aborted)))
        {
            var all = await query.FirstAsync(MostListed + 1, aborted);
            _hadTooMany = all.Count > MostListed;
            if (all.Count <= MostListed) return (all, false);
        }

        return (await query.PartAsync(selected, search, aborted), true);
    }
}
