using UiKit.Controls;

namespace UiKit.Data;

/// <summary>Creates the items of the Export menus. Their attributes leave each download to the browser.</summary>
internal static class ExportItems
{
    public static IEnumerable<MenuItem> ForAll(Grid grid) =>
        grid.State.Declared.Exporters.Select(exporter => LinkTo(exporter, grid));

    /// <param name="grid">The grid.</param>
    /// <param name="form">The id of the form that has the selected rows.</param>
    public static IEnumerable<MenuItem> ForSelection(Grid grid, string form) => grid.Page!.AllMatches is not null
        ? ForAll(grid)
        : grid.State.Declared.Exporters.Select(exporter => new MenuItem
        {
            Content = grid.State.Locale.Translate(exporter.Label),
            Attributes = SelectionHandoff.ButtonFor(UrlOf(exporter, grid), form),
        });

    private static string UrlOf(GridExporter exporter, Grid grid) =>
        grid.Url.With((GridParameters.Export, exporter.Name));

    private static MenuItem LinkTo(GridExporter exporter, Grid grid)
    {
        var (label, isTooMany) = (grid.State.Locale.Translate(exporter.Label), grid.Page!.Total > exporter.MaxRows);
        if (isTooMany) return new() { Disabled = true, Content = grid.Localize("{0} (too many rows)", label) };
        if (grid.State.Errors.Length > 0) return new() { Disabled = true, Content = label };
        return new()
        {
            Href = UrlOf(exporter, grid),
            Content = label,
            Attributes = new UiAttributes()
                .Set("rel", "nofollow").Set("target", "_self").Set("data-turbo", "false").Set("data-hx-boost", "false"),
        };
    }
}
