using System.ComponentModel;

namespace UiKit.Controls.Previews;

[Category("Feedback")]
internal sealed class EmptyStatePreview : Preview<EmptyState>
{
    public EmptyState Default() => new()
    {
        Icon = "inbox",
        Title = "No orders yet",
        Description = "Orders show here as soon as they are placed.",
        Border = true,
        Content = new Button { Text = "New order" },
    };
}
