using System.ComponentModel;
using static UiKit.Controls.Previews.Customer;

namespace UiKit.Controls.Previews;

[Category("Forms")]
internal sealed class FieldPreview : Preview<Field>
{
    public Field Default() => new() { For = Bind(m => m.Email) };

    public Field WithError() =>
        new() { For = Bind(m => m.Email, "Enter an address such as name@example.com.", posted: "accounts") };

    public Field Enum() => new() { For = Bind(m => m.Tier) };
}
