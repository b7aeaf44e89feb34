using System.ComponentModel;

namespace UiKit.Widgets.Previews;

[Category("Data")]
internal sealed class DashboardPreview : Preview<Dashboard>;
