using System.ComponentModel;
using static UiKit.Controls.Previews.Customer;

namespace UiKit.Controls.Previews;

[Category("Forms")]
internal sealed class CheckboxGroupPreview : Preview<CheckboxGroup>
{
    public CheckboxGroup Default() => new() { For = Bind(m => m.Contact) };
}
