using System.ComponentModel;
using static UiKit.Controls.Previews.Customer;

namespace UiKit.Controls.Previews;

[Category("Forms")]
internal sealed class FileFieldPreview : Preview<FileField>
{
    public FileField Default() => new() { For = Bind(m => m.Contract) };

    public FileField Stored() => new()
    {
        For = Bind(m => m.Contract),
        RemoveFor = Bind(m => m.RemoveContract),
        CurrentName = "Contract 2026.pdf",
        CurrentUrl = "#contract",
    };
}
