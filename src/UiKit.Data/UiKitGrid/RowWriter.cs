using System.Text;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace UiKit.Data;

/// <summary>Writes a grid's rows as text, with no component or tag helper for each cell.</summary>
internal sealed class RowWriter
{
    private readonly GridView _view;
    private readonly string _beforeName;
    private readonly string _afterName;

    /// <summary>The column whose value is repeated under the record's name, if there is one.</summary>
    private readonly CellWriter? _main;

    public RowWriter(GridView view)
    {
        (_view, Menus) = (view, new(view));
        Columns = [.. view.Grid.State.Shown.Select((column, place) => new CellWriter(column, view, place == 0))];
        _main = MainOf(Columns, view.Grid);

        var (before, after) = view.Around("Select {0}");
        _beforeName = $"\" form=\"{view.BulkForm}\" aria-label=\"{before}";
        _afterName = $"{after}\"{(view.Page.AllMatches is null ? "" : " checked disabled")} data-ui-table-target=row>";
    }

    public CellWriter[] Columns { get; }

    public RowMenus Menus { get; }

    /// <summary>False if the open editor's cell is not on this page.</summary>
    public bool HasWrittenEditor { get; private set; }

    public static CellWriter? MainOf(CellWriter[] columns, Grid grid) => grid.KeepTable
        ? columns.Skip(1).FirstOrDefault(cells => cells.Column.Declared.Aggregates.HasFlag(GridAggregates.Sum))
        : null;

    /// <summary>In an attribute, so that it is not searched, copied or read twice.</summary>
    public static string Figure(string encoded) => $"<span aria-hidden=true data-figure=\"{encoded}\"></span>";

    public async Task<IHtmlContent> WriteAsync()
    {
        var (page, grid) = (_view.Page, _view.Grid);
        var (rows, html) = (new HtmlContentBuilder(page.Rows.Count), new StringBuilder());
        var (isSelectable, hasMenus) = (grid.IsSelectable, grid.HasMenus);
        var opened = hasMenus ? grid.Url.ValueOf(GridParameters.Row) : null;
        foreach (var values in page.Rows)
        {
            var key = page.State.Declared.Key.TextOf(values);
            var (postedKey, text) = (PostedKeys.Escape(key), isSelectable || hasMenus ? NameOf(values) : null);
            var name = string.IsNullOrEmpty(text) ? key : text;
            var (row, encodedName) = (new ShownRow(values, key, _view.Encode(postedKey)), _view.Encode(name));
            html.Append("<tr data-ui-key=\"").Append(row.EncodedKey).Append("\">");
            if (isSelectable) WriteCheckbox(html, row, encodedName);

            var edited = page.Editor?.Key == postedKey ? page.Editor.Column : null;
            foreach (var cells in Columns)
            {
                var editor = cells.Column == edited ? await RenderEditorAsync() : null;
                await cells.WriteAsync(html.Append(cells.Start), row, editor);
                if (_main is not null && cells == Columns[0]) html.Append(Figure(_view.Encode(_main.TextIn(values))));
                html.Append(cells.End);
            }

            if (hasMenus) Menus.WriteCell(html, row, encodedName, isNameShown: name == text && Columns[0].IsOnlyText);
            html.Append("</tr>");
            if (postedKey == opened) html.Append(await Menus.LaidOutAsync(row, name));
            rows.AppendHtml(html.ToString());
            html.Clear();
        }

        return rows;
    }

    private string? NameOf(object?[] row) =>
        Columns is [{ Column.Value.Kind: not ValueKind.Object } first, ..] ? first.TextIn(row) : null;

    private void WriteCheckbox(StringBuilder html, ShownRow row, string name) => html
        .Append($"<td><label><input type=checkbox name={Selection.KeysField} value=\"").Append(row.EncodedKey)
        .Append(_beforeName).Append(name).Append(_afterName).Append("</label></td>");

    private async Task<string> RenderEditorAsync()
    {
        HasWrittenEditor = true;
        return _view.HtmlOf(await _view.Html.PartialAsync("/UiKitGrid/_Editor.cshtml"));
    }
}
