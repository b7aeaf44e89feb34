using System.ComponentModel;
using static UiKit.Controls.Previews.Customer;

namespace UiKit.Controls.Previews;

[Category("Forms")]
internal sealed class FormPreview : Preview<Form>
{
    public Form Default() => new() { Content = new Field { For = Bind(m => m.Email) } };

    public Form WithError() => new()
    {
        Content = new Field { For = Bind(m => m.Email, "That address is already in use.", posted: "a@example.com") },
    };
}
