using UiKit.Controls;

namespace UiKit.Data;

/// <summary>Creates what the table shows while rows are selected.</summary>
internal sealed class BulkBar(GridView view)
{
    private readonly Grid _grid = view.Grid;
    private readonly GridPage _page = view.Page;

    public Slot Create()
    {
        var all = _page.AllMatches is null ? null : _grid.Localize("All {0:N0} selected", _page.Total);
        var status = all is null ? null : _grid.Part(Grid.Part.Status).Set("data-ui-status", true).Element("p", all);
        var actions = ActionButtons.InBar(_grid).Select(action => action.For(view.BulkForm, view.Url, all));
        var buttons = _grid.Part(Grid.Part.BulkActions).Element("div", Export(), actions);
        return Slots.Of("div", [status, SelectAll(), Clear(), buttons]);
    }

    /// <summary>Narrow enough on a phone for two to stand beside the count.</summary>
    private static Button Quiet() =>
        new() { Size = ButtonSize.Small, Color = ButtonColor.Ghost, Class = "min-w-11 @max-[30rem]:px-1.5!" };

    private Button? SelectAll()
    {
        if (_page.AllMatches is not null || _page.PageCount < 2) return null;
        var link = Quiet();
        link.Href = _grid.Url.OnThisPage((GridParameters.Select, Selection.All));
        link.Text = _grid.Localize("Select all {0:N0}", _page.Total);
        return link;
    }

    private Button Clear()
    {
        var button = Quiet();
        button.Text = _grid.Localize("Clear");
        if (_page.AllMatches is null) (button.Type, button.Attributes["form"]) = ("reset", view.BulkForm);
        else (button.Href, button.Attributes["data-clears"]) = (_grid.Url.OnThisPage(), true);
        return button;
    }

    private Menu? Export()
    {
        if (!_grid.State.MayExport) return null;
        var trigger = Panels.Tool(_grid, "download", _grid.Localize("Export selected"));
        trigger.Size = ButtonSize.Small;
        var items = ExportItems.ForSelection(_grid, view.BulkForm);
        return new() { Placement = Placement.TopEnd, Trigger = trigger, Content = Slots.Of("div", items) };
    }
}
