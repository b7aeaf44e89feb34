using System.ComponentModel;
using static UiKit.Controls.Previews.Customer;

namespace UiKit.Controls.Previews;

[Category("Forms")]
internal sealed class TextareaPreview : Preview<Textarea>
{
    public Textarea Default() => new() { For = Bind(m => m.Notes) };
}
