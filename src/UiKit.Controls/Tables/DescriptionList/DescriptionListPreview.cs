using System.ComponentModel;

namespace UiKit.Controls.Previews;

[Category("Data")]
internal sealed class DescriptionListPreview : Preview<DescriptionList>;
