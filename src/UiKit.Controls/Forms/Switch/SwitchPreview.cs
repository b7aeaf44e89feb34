using System.ComponentModel;
using static UiKit.Controls.Previews.Customer;

namespace UiKit.Controls.Previews;

[Category("Forms")]
internal sealed class SwitchPreview : Preview<Switch>
{
    public Switch Default() => new() { For = Bind(m => m.Statement) };
}
