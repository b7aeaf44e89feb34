using System.ComponentModel;
using static UiKit.Controls.Previews.Customer;

namespace UiKit.Controls.Previews;

[Category("Forms")]
internal sealed class SelectPreview : Preview<Select>
{
    public Select Default() => new() { For = Bind(m => m.Tier) };

    public Select Items() => new() { For = Bind(m => m.Country), Items = Countries };
}
