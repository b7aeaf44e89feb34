namespace UiKit.Widgets;

/// <summary>An item of a <see cref="CommandPalette"/>. A search responds with a JSON array of these.</summary>
/// <param name="Text">The item's text.</param>
/// <param name="Url">The URL that it opens.</param>
public sealed record PaletteLink(string Text, string Url)
{
    /// <summary>The heading that it is listed under.</summary>
    public string? Group { get; init; }

    /// <summary>A second, quieter text, such as what tells it from others of the same name.</summary>
    public string? Description { get; init; }
}
