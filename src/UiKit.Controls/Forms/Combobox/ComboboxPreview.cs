using System.ComponentModel;
using static UiKit.Controls.Previews.Customer;

namespace UiKit.Controls.Previews;

[Category("Forms")]
internal sealed class ComboboxPreview : Preview<Combobox>
{
    public Combobox Default() => new() { For = Bind(m => m.Country), Items = Countries };

    public Combobox Many() => new() { For = Bind(m => m.Markets), Items = Countries };

    public Combobox Tags() =>
        new() { Name = "tags", Label = "Tags", Multiple = true, Free = true, Values = ["wholesale", "organic"] };
}
