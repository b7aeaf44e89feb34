namespace UiKit.RichText.Previews;

/// <summary>The model that the previews are bound to.</summary>
internal sealed class Article
{
    [UiRichText]
    public string Body { get; set; } =
        "<h2>Standing desk</h2><p>A <strong>solid oak</strong> top.</p><ul><li>Two motors</li><li>Four presets</li></ul>";
}
