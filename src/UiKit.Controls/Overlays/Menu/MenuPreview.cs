using System.ComponentModel;

namespace UiKit.Controls.Previews;

[Category("Actions")]
internal sealed class MenuPreview : Preview<Menu>;
