using System.ComponentModel;
using static UiKit.Controls.Previews.Customer;

namespace UiKit.Controls.Previews;

[Category("Forms")]
internal sealed class RepeaterPreview : Preview<Repeater>
{
    public Repeater Default() => new() { For = Bind(m => m.Lines), AddText = "Add a product" };

    public Repeater Table() => new() { For = Bind(m => m.Lines), AsTable = true };
}
