using System.ComponentModel;

namespace UiKit.Controls.Previews;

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
