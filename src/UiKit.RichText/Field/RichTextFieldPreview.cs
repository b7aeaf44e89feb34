using System.ComponentModel;

namespace UiKit.RichText.Previews;

[Category("Forms")]
internal sealed class RichTextFieldPreview : Preview<RichTextField>
{
    public RichTextField Default() => new() { For = UiModelField.Sample(new Article(), article => article.Body) };

    public RichTextField Invalid() => new()
    {
        For = UiModelField.Sample(new Article { Body = "" }, article => article.Body, "Write a few words."),
    };
}
