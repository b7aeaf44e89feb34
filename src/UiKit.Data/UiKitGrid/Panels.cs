using Microsoft.AspNetCore.Mvc.Rendering;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>Creates the toolbar's Filters, Columns and Export buttons, each with its panel.</summary>
internal static class Panels
{
    public static Popover Filters(Grid grid)
    {
        var (filters, choices) = (grid.State.Filters, grid.Page!.Choices);
        var fields = filters.Select(each =>
            each.Filter.CreateFields(new(grid, each, choices.GetValueOrDefault(each.Filter))));
        var count = filters.Count(filter => filter.IsOn);
        var badge = count == 0 ? null : grid.Part(Grid.Part.Count).Element("span", count);
        return new()
        {
            Placement = Placement.BottomEnd,
            Class = "shrink-0",
            Classes = { ["panel"] = "w-88 max-w-[calc(100vw-1rem)] p-0 max-sm:mx-2" },
            Trigger = Tool(grid, "list-filter", grid.Localize("Filters"), badge),
            Content = Fields(grid, fields),
        };
    }

    public static Popover Columns(Grid grid)
    {
        var (state, name) = (grid.State, grid.Url.KeyOf(GridParameters.Columns));
        var checkboxes = new CheckboxGroup
        {
            Name = name,
            Label = grid.Localize("Show"),
            Items = state.Allowed.Skip(1).Select(column => new SelectListItem(column.Label, column.Name)),
            Values = [.. state.Shown.Skip(1).Select(column => column.Name)],
        };
        return new()
        {
            Placement = Placement.BottomEnd,
            Classes = { ["panel"] = "p-0" },
            Trigger = Tool(grid, "columns-3", grid.Localize("Columns")),
            Content = Fields(grid, [HiddenInputs.For([new(name, state.Allowed[0].Name)]), checkboxes]),
        };
    }

    public static Menu Export(Grid grid) => new()
    {
        Placement = Placement.BottomEnd,
        Trigger = Tool(grid, "download", grid.Localize("Export")),
        Content = Slots.Of("div", ExportItems.ForAll(grid)),
    };

    public static Button Tool(Grid grid, string icon, string text, UiElement? badge = null)
    {
        var label = grid.Part(Grid.Part.ToolText).Element("span", text);
        var content = Slots.Of("span", [new Icon { Name = icon }, label, badge]);
        var classes = grid.ClassesOf(Grid.Part.Tool);
        return new() { Color = ButtonColor.Light, Border = true, Class = classes, Content = content };
    }

    private static Slot Fields(Grid grid, IEnumerable<object?> fields)
    {
        var apply = new Button { Type = "submit", Class = "not-noscript:hidden", Text = grid.Localize("Apply") };
        return new(grid.Part(Grid.Part.Fields).Element("div", fields, apply));
    }
}
