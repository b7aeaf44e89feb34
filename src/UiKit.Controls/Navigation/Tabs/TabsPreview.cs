using System.ComponentModel;

namespace UiKit.Controls.Previews;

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
