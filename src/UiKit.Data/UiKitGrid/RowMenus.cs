using System.Text;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>Writes each row's menu button, and the one menu that all rows share.</summary>
internal sealed class RowMenus
{
    private const string Label = "Actions for {0}";

    /// <summary>Has a menu lie open in its place.</summary>
    private const string LaidOut = """
        static m-0 flex w-auto max-w-none flex-row flex-wrap border-0 bg-transparent p-0 shadow-none not-open:visible
        [&_[role=menuitem]]:w-auto
        """;

    private readonly GridView _view;
    private readonly RowAction[] _actions;
    private readonly RowLink[] _links;
    private readonly string _start;
    private readonly (string Before, string After) _label;

    public RowMenus(GridView view)
    {
        (_view, _label) = (view, view.Around(Label));
        _actions = ActionButtons.InRows(view.Grid);
        _links = Array.ConvertAll(_actions, action => new RowLink(action, view.Page, view.Url));
        var name = view.Encode(view.Grid.Url.KeyOf(GridParameters.Row));
        _start = $"<button form=\"{view.RowForm}\" name=\"{name}\" value=\"";
    }

    /// <summary>What Grid.cshtml.js copies for a row.</summary>
    public Menu Shared() => MenuOf(_actions.Select(action => action.At("#", GridView.RowName)), label: null);

    public void WriteCell(StringBuilder html, ShownRow row, string encodedName, bool isNameShown)
    {
        html.Append("<td data-pin=end>");
        var (start, hasAny) = (html.Length, false);
        html.Append(_start).Append(row.EncodedKey)
            .Append("\" aria-label=\"").Append(_label.Before).Append(encodedName).Append(_label.After);
        if (!isNameShown) html.Append("\" data-row=\"").Append(encodedName);
        html.Append("\" aria-haspopup=menu data-addresses=\"");
        foreach (var link in _links)
        {
            if (link != _links[0]) html.Append(' ');
            if (link.For(row.Values, row.Key) is not { } url) continue;
            html.Append(_view.Encode(url));
            hasAny = true;
        }

        if (hasAny) html.Append("\"></button>");
        else html.Length = start;
        html.Append("</td>");
    }

    /// <summary>A further row with a row's actions, for a browser without JavaScript.</summary>
    public async Task<string> LaidOutAsync(ShownRow row, string name)
    {
        var items = _actions.Zip(_links,
            (action, link) => link.For(row.Values, row.Key) is { } url ? action.At(url, name) : null);
        var menu = MenuOf(items.OfType<UiComponent>(), _view.Grid.Localize(Label, name));
        (menu.Classes["button"], menu.Classes["panel"]) = ("hidden", LaidOut);
        menu.Class = "sticky inset-s-3 max-w-[90cqw]";
        var width = _view.Grid.State.Shown.Length + (_view.Grid.IsSelectable ? 2 : 1);
        var inside = _view.HtmlOf(await _view.Components.InvokeAsync(menu));
        return $"<tr><td colspan=\"{width}\" class=\"outline-none\" tabindex=\"-1\" autofocus>{inside}</td></tr>";
    }

    private static Menu MenuOf(IEnumerable<UiComponent> items, string? label) => new()
    {
        Label = label,
        Placement = Placement.BottomEnd,
        Content = Slots.Of("div", items),
    };
}
