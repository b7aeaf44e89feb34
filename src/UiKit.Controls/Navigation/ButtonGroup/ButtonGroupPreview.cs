using System.ComponentModel;

namespace UiKit.Controls.Previews;

[Category("Actions")]
internal sealed class ButtonGroupPreview : Preview<ButtonGroup>;
