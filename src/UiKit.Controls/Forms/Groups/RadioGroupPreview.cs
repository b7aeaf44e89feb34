using System.ComponentModel;
using static UiKit.Controls.Previews.Customer;

namespace UiKit.Controls.Previews;

[Category("Forms")]
internal sealed class RadioGroupPreview : Preview<RadioGroup>
{
    public RadioGroup Default() => new() { For = Bind(m => m.Tier) };

    public RadioGroup YesOrNo() => new() { For = Bind(m => m.Exempt), Segmented = true };
}
