using System.ComponentModel;

namespace UiKit.Widgets.Previews;

[Category("Data")]
internal sealed class MetricPreview : Preview<Metric>;
