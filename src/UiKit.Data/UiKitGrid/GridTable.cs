using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>Creates the table around a grid's rows.</summary>
internal static class GridTable
{
    /// <param name="view">The grid's view.</param>
    /// <param name="columns">The visible columns.</param>
    /// <param name="rows">Null if there are none.</param>
    public static async Task<Table> CreateAsync(GridView view, CellWriter[] columns, IHtmlContent? rows)
    {
        var grid = view.Grid;
        var table = new Table
        {
            Caption = grid.Caption,
            Page = view.Page,
            Selectable = grid.IsSelectable,
            Compact = grid.Compact,
            Class = grid.ClassesOf(Grid.Part.Frame),
            Columns = [.. HeadersOf(grid, columns)],
        };
        Restyle(table, grid);
        if (rows is null) table.Empty = new(await view.Html.PartialAsync("/UiKitGrid/_Empty.cshtml"));
        else (table.Content, table.Footer) = (new(rows), FooterWriter.Write(view, columns));
        if (rows is not null && grid.IsSelectable) table.Bulk = new BulkBar(view).Create();
        return table;
    }

    private static void Restyle(Table table, Grid grid)
    {
        table.Classes["scroller"] = grid.ClassesOf(Grid.Part.Scroller) ?? "";
        table.Classes["table"] = grid.ClassesOf(Grid.Part.Table) ?? "";
        table.Classes["body"] = grid.ClassesOf(Grid.Part.Rows) ?? "";
        table.Classes["foot"] = grid.ClassesOf(Grid.Part.Totals) ?? "";
        if (grid.Page!.AllMatches is null) return;
        (table.Classes["head"], table.Classes["count"]) = ("[&_label]:invisible", "hidden");
    }

    private static IEnumerable<TableColumn> HeadersOf(Grid grid, CellWriter[] columns)
    {
        foreach (var cells in columns)
        {
            yield return new()
            {
                Content = cells.Column.Label,
                Sort = grid.State.Sortable.Contains(cells.Column) ? cells.Column.Name : null,
                Numeric = cells.IsNumeric,
                Attributes = { ["data-pin"] = cells == columns[0] ? "start" : null },
            };
        }

        if (!grid.HasMenus) yield break;
        var label = grid.Localize("Actions");
        yield return new() { Content = label, HideLabel = true, Attributes = { ["data-pin"] = "end" } };
    }
}
