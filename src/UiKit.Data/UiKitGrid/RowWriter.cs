using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>Writes a grid's rows as text, with no component or tag helper for each cell.</summary>
internal sealed class RowWriter
{
    private const string RowName = "{row}";
    private const string MenuLabel = "Actions for {0}";
    private const string NameCell = "<th scope=row data-pin=start>";

    /// <summary>Has a menu lie open in its place.</summary>
    private const string LaidOut = """
        static m-0 flex w-auto max-w-none flex-row flex-wrap border-0 bg-transparent p-0 shadow-none not-open:visible
        [&_[role=menuitem]]:w-auto
        """;

    private static readonly CultureInfo Exact = CultureInfo.InvariantCulture;

    private readonly Grid _grid;
    private readonly GridPage _page;
    private readonly GridView _view;
    private readonly CellWriter[] _cells;
    private readonly RowLink[] _actions;
    private readonly string _numberCell;
    private readonly string _rowField;
    private readonly (string Before, string After) _checkboxLabel;
    private readonly (string Before, string After) _menuLabel;

    /// <summary>The column of the main figure, if there is one.</summary>
    private readonly CellWriter? _main;

    public RowWriter(Grid grid, IHtmlHelper html, IViewComponentHelper components, IUrlHelper url, HtmlEncoder encoder)
    {
        (_grid, _page, _view) = (grid, grid.Page!, new(grid, html, components, url, encoder));
        _cells = Array.ConvertAll(grid.Request.Shown, column => new CellWriter(column, _view));
        _actions = [.. grid.RowActions.Select(action => new RowLink(action, _page, url))];
        _main = _cells.Skip(1).FirstOrDefault(cell => cell.Column.Declared.IsSummed);

        // With a data-slot, the kit's reset would take away the padding and the border that the table gives a cell.
        var classes = grid.ClassesOf(Grid.Part.Number);
        _numberCell = string.IsNullOrEmpty(classes) ? "<td data-number>" : $"<td data-number class=\"{Encode(classes)}\">";
        (_checkboxLabel, _menuLabel) = (Around("Select {0}"), Around(MenuLabel));
        _rowField = Encode(grid.Url.KeyOf(GridUrl.Row));
        (BulkForm, RowForm) = (grid.ElementId("bulk"), grid.ElementId("row"));
    }

    public string BulkForm { get; }

    public string RowForm { get; }

    /// <summary>The first column is a name, even if that is a number.</summary>
    public bool IsNumeric(int place) =>
        place > 0 && _cells[place].Column is { Declared: { Badge: null, Template: null } } column
        && column.Format.Kind.IsNumber();

    /// <summary>What Grid.cshtml.js copies for a row.</summary>
    public Menu SharedMenu() => MenuOf(_grid.RowActions.Select(action => action.At("#", RowName)), label: null);

    public async Task<IHtmlContent> RowsAsync()
    {
        var (rows, html) = (new HtmlContentBuilder(_page.Rows.Count), new StringBuilder());
        var opened = _grid.Url.ValueOf(GridUrl.Row);
        var urls = new string?[_actions.Length];
        foreach (var row in _page.Rows)
        {
            var key = _page.Request.Declared.Key.TextOf(row);
            var text = NameOf(row);
            var name = string.IsNullOrEmpty(text) ? key : text;
            var postedKey = PostedKeys.Escape(key);
            var (encodedKey, encodedName) = (Encode(postedKey), Encode(name));
            html.Append(Exact, $"<tr data-ui-key=\"{encodedKey}\">");
            if (_grid.IsSelectable) AddCheckbox(html, encodedKey, encodedName);
            for (var place = 0; place < _cells.Length; place++)
            {
                html.Append(place == 0 ? NameCell : StartOf(place));
                await _cells[place].WriteAsync(html, row, key);
                if (place == 0 && _main is not null) html.Append(Figure(Encode(_main.TextIn(row))));
                html.Append(place == 0 ? "</th>" : "</td>");
            }

            for (var place = 0; place < _actions.Length; place++) urls[place] = _actions[place].For(row, key);
            if (_grid.HasMenus) AddMenuCell(html, encodedKey, encodedName, urls, isNameShown: name == text);
            html.Append("</tr>");
            if (postedKey == opened && _grid.HasMenus) html.Append(await LaidOutAsync(name, urls));
            rows.AppendHtml(html.ToString());
            html.Clear();
        }

        return rows;
    }

    public IHtmlContent Totals()
    {
        if (_page.Totals.Count == 0) return HtmlString.Empty;
        string TotalOf(CellWriter cell) => _page.Totals.GetValueOrDefault(cell.Column) is { } sum
            ? Encode(sum as string ?? cell.Column.Format.TextOf(sum))
            : "";

        var figure = _main is null ? "" : Figure(TotalOf(_main));
        var name = $"{NameCell}{Encode(_grid.Localize("Total"))} {TotalOf(_cells[0])}{figure}</th>";
        var cells = _cells.Index().Skip(1).Select(cell => $"{StartOf(cell.Index)}{TotalOf(cell.Item)}</td>");
        var before = _grid.IsSelectable ? "<td></td>" : "";
        var after = _grid.HasMenus ? "<td data-pin=end></td>" : "";
        return new HtmlString($"<tr>{before}{name}{string.Concat(cells)}{after}</tr>");
    }

    private static Menu MenuOf(IEnumerable<UiComponent> items, string? label) => new()
    {
        Label = label,
        Placement = Placement.BottomEnd,
        Content = new(new UiAttributes().Set("role", "none").Class("contents").Element("div", items)),
    };

    /// <summary>In an attribute, so that it is not searched, copied or read twice.</summary>
    private static string Figure(string encoded) => $"<span aria-hidden=true data-figure=\"{encoded}\"></span>";

    private string Encode(string text) => _view.Encoder.Encode(text);

    private string StartOf(int place) => IsNumeric(place) ? _numberCell : "<td>";

    private string? NameOf(object?[] row) =>
        _cells is [{ Column.Value.Kind: not ValueKind.Object } first, ..] ? first.TextIn(row) : null;

    /// <summary>The encoded text before and after a row's name.</summary>
    private (string Before, string After) Around(string label) =>
        _grid.Localize(label, RowName).Split(RowName, 2) is var words && words is [var before, var after]
            ? (Encode(before), Encode(after))
            : (Encode(words[0] + " "), "");

    private void AddCheckbox(StringBuilder html, string key, string name) => html
        .Append(Exact, $"<td><label><input type=checkbox name={Selection.KeysField} value=\"{key}\"")
        .Append(Exact, $" form=\"{BulkForm}\" aria-label=\"{_checkboxLabel.Before}{name}{_checkboxLabel.After}\"")
        .Append(_page.AllMatches is null ? "" : " checked disabled")
        .Append(" data-ui-table-target=row></label></td>");

    private void AddMenuCell(StringBuilder html, string key, string name, string?[] urls, bool isNameShown)
    {
        html.Append("<td data-pin=end>");
        if (Array.Exists(urls, url => url is not null))
        {
            html.Append(Exact, $"<button form=\"{RowForm}\" name=\"{_rowField}\" value=\"{key}\"")
                .Append(Exact, $" aria-label=\"{_menuLabel.Before}{name}{_menuLabel.After}\"")
                .Append(isNameShown && _cells[0].IsOnlyText ? "" : $" data-row=\"{name}\"")
                .Append(Exact, $" aria-haspopup=menu data-addresses=\"{Encode(string.Join(' ', urls))}\">")
                .Append("</button>");
        }

        html.Append("</td>");
    }

    private async Task<string> LaidOutAsync(string name, string?[] urls)
    {
        var items = _grid.RowActions
            .Zip(urls, (action, url) => url is null ? null : action.At(url, name));
        var menu = MenuOf(items.OfType<UiComponent>(), _grid.Localize(MenuLabel, name));
        (menu.Classes["button"], menu.Classes["panel"]) = ("hidden", LaidOut);
        menu.Class = "sticky inset-s-3 max-w-[90cqw]";
        var width = _cells.Length + (_grid.IsSelectable ? 2 : 1);
        var inside = _view.HtmlOf(await _view.Components.InvokeAsync(menu));
        return $"<tr><td colspan=\"{width}\" class=\"outline-none\" tabindex=\"-1\" autofocus>{inside}</td></tr>";
    }
}
