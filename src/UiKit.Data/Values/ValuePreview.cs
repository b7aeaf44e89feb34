using System.ComponentModel;

namespace UiKit.Data.Previews;

[Category("Data")]
internal sealed class ValuePreview : Preview<Value>;
