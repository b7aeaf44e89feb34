using System.Text;
using Microsoft.AspNetCore.Html;

namespace UiKit.Data;

/// <summary>Writes a footer row for each kind of aggregate that a visible column has.</summary>
internal static class FooterWriter
{
    private static readonly GridAggregates[] Kinds = [.. Enum.GetValues<GridAggregates>().Except([GridAggregates.None])];

    public static Slot? Write(GridView view, CellWriter[] columns)
    {
        if (view.Page.Aggregates.Count == 0) return null;
        var html = new StringBuilder();
        foreach (var kind in Kinds.Where(kind => columns.Any(cells => cells.Column.Declared.Aggregates.HasFlag(kind))))
        {
            WriteRow(html, kind, view, columns);
        }

        return new(new HtmlString(html.ToString()));
    }

    private static void WriteRow(StringBuilder html, GridAggregates kind, GridView view, CellWriter[] columns)
    {
        string TextOf(CellWriter cells) => cells.Column is var column && column.Declared.Aggregates.HasFlag(kind)
            ? view.Encode(AggregateText.Of(view.Page.Aggregates.GetValueOrDefault((column, kind)), kind, column.Format))
            : "";

        var (first, grid) = (columns[0], view.Grid);
        html.Append(grid.IsSelectable ? "<tr><td></td>" : "<tr>");
        html.Append(first.Start).Append(view.Encode(AggregateText.LabelOf(kind, grid))).Append(' ').Append(TextOf(first));
        if (RowWriter.MainOf(columns, grid) is { } main) html.Append(RowWriter.Figure(TextOf(main)));
        html.Append(first.End);
        foreach (var cells in columns.Skip(1)) html.Append(cells.Start).Append(TextOf(cells)).Append(cells.End);
        html.Append(grid.HasMenus ? "<td data-pin=end></td></tr>" : "</tr>");
    }
}
