using System.ComponentModel;

namespace UiKit.Controls.Previews;

[Category("Navigation")]
internal sealed class AppShellPreview : Preview<AppShell>;
