using System.ComponentModel;

namespace UiKit.Controls.Previews;

[Category("Data")]
internal sealed class StatPreview : Preview<Stat>
{
    public Stat Default() => new()
    {
        Label = "Revenue",
        Value = "$48,210",
        Change = 0.125,
        Icon = "banknote",
        Content = "on last month",
        Class = "max-w-xs",
    };
}
