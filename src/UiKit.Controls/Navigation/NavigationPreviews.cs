using System.ComponentModel;

namespace UiKit.Controls.Previews;

[Category("Content")]
internal sealed class IconPreview : Preview<Icon>
{
    public Icon Default() => new() { Name = "package", Class = "size-6" };

    public Icon Labelled() => new() { Name = "circle-check", Label = "Paid", Class = "size-6 text-ui-success-accent" };
}

[Category("Navigation")]
internal sealed class AppShellPreview : Preview<AppShell>;

[Category("Navigation")]
internal sealed class NavPreview : Preview<Nav>
{
    public Nav Default() => new()
    {
        Class = "max-w-56",
        Items =
        [
            new NavLink { Href = "#home", Icon = "house", Content = "Home" },
            new NavLink { Href = "#orders", Icon = "package", Badge = "12", Current = true, Content = "Orders" },
            new NavGroup { Label = "Settings", Items = [new() { Href = "#team", Icon = "users", Content = "Team" }] },
        ],
    };
}

[Category("Navigation")]
internal sealed class PageHeaderPreview : Preview<PageHeader>
{
    public PageHeader Default() => new()
    {
        Title = "Orders",
        HeadingLevel = 2,
        Description = "Everything that customers have ordered.",
        Content = new Button { Text = "New order" },
    };
}

[Category("Navigation")]
internal sealed class BreadcrumbsPreview : Preview<Breadcrumbs>
{
    public Breadcrumbs Default() => new()
    {
        Items =
        [
            new() { Href = "#home", Content = "Home" },
            new() { Href = "#orders", Content = "Orders" },
            new() { Content = "Order 1042" },
        ],
    };
}

[Category("Actions")]
internal sealed class ButtonGroupPreview : Preview<ButtonGroup>;

[Category("Actions")]
internal sealed class ThemeSwitchPreview : Preview<ThemeSwitch>
{
    public ThemeSwitch Default() => new();
}

[Category("Navigation")]
internal sealed class TabsPreview : Preview<Tabs>
{
    public Tabs Default() => new()
    {
        Label = "Order",
        Items =
        [
            new() { Title = "Items", Badge = "3", Content = "Two desks and a lamp." },
            new() { Title = "Delivery", Content = "Due on Friday." },
            new() { Title = "Refunds", Disabled = true },
        ],
    };

    public Tabs Links() => new()
    {
        Label = "Status",
        Segmented = true,
        Items = [new() { Title = "All", Href = "#all", Selected = true }, new() { Title = "Paid", Href = "#paid" }],
    };
}

[Category("Content")]
internal sealed class AccordionPreview : Preview<Accordion>
{
    public Accordion Default() => new()
    {
        Exclusive = true,
        Items =
        [
            new() { Title = "When do orders ship?", Open = true, Content = "On the next working day." },
            new() { Title = "Can I return an item?", Content = "Yes, within 30 days." },
        ],
    };
}
