using System.ComponentModel;
using static UiKit.Controls.Previews.Customer;

namespace UiKit.Controls.Previews;

[Category("Forms")]
internal sealed class FieldsetPreview : Preview<Fieldset>
{
    public Fieldset Default() => new()
    {
        Legend = "Billing",
        Hint = "Only the finance team sees this.",
        Content = new Field { For = Bind(m => m.Email) },
    };
}
