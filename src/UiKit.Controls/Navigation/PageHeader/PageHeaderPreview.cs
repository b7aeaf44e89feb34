using System.ComponentModel;

namespace UiKit.Controls.Previews;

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
