using System.ComponentModel;

namespace UiKit.Widgets.Previews;

[Category("Data")]
internal sealed class PeriodPickerPreview : Preview<PeriodPicker>
{
    public PeriodPicker Default() => new();
}
