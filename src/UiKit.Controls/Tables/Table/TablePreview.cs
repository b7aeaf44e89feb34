using System.ComponentModel;

namespace UiKit.Controls.Previews;

[Category("Data")]
internal sealed class TablePreview : Preview<Table>
{
    public Table Empty() =>
        new() { Caption = "Orders", Empty = new EmptyState { Icon = "inbox", Title = "No orders yet" } };
}
