using System.ComponentModel;

namespace UiKit.RichText.Previews;

[Category("Data")]
internal sealed class RichTextViewPreview : Preview<RichTextView>
{
    public RichTextView Default() => new()
    {
        Html = "<h2>Care</h2><p>Oil the top <em>once a year</em>.</p><blockquote><p>Never use bleach.</p></blockquote>"
            + "<table><tr><th>Finish</th><th>Oil</th></tr><tr><td>Oak</td><td>Clear</td></tr></table>",
    };
}
