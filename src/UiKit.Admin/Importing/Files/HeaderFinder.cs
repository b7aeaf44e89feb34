namespace UiKit.Admin;

/// <summary>Finds the header among a sheet's first rows, below any title.</summary>
internal sealed class HeaderFinder(ImportTargets targets)
{
    public int CountMatches(SheetRow? row) =>
        row?.Cells.OfType<string>().Distinct().Count(targets.IsKnownHeader) ?? 0;

    /// <summary>The row that names the most fields, or else the first that is about as wide as the rest.</summary>
    public SheetRow? Find(List<SheetRow> rows)
    {
        var widest = rows.Select(row => row.Filled).DefaultIfEmpty().Max();
        var best = rows.MaxBy(CountMatches);

        // One match may be a title such as "Customer", or a value such as "Email".
        return CountMatches(best) > 1 ? best : rows.Find(row => row.Filled * 2 > widest);
    }
}
