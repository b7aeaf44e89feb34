using System.ComponentModel;

namespace UiKit.Data.Previews;

[Category("Data")]
internal sealed class GridPreview : Preview<Grid>;
