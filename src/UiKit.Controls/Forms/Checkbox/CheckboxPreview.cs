using System.ComponentModel;
using static UiKit.Controls.Previews.Customer;

namespace UiKit.Controls.Previews;

[Category("Forms")]
internal sealed class CheckboxPreview : Preview<Checkbox>
{
    public Checkbox Default() => new() { For = Bind(m => m.Statement) };
}
