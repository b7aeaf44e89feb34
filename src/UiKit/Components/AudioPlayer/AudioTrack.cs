namespace UiKit;

/// <summary>One entry of an <see cref="AudioPlayer"/>'s playlist.</summary>
/// <param name="Url">The file's address. <c>~/</c> stands for the app's root.</param>
public sealed record AudioTrack(string Url)
{
    /// <summary>Its title.</summary>
    public string? Title { get; init; }

    /// <summary>Who made it.</summary>
    public string? Author { get; init; }

    /// <inheritdoc cref="AudioPlayer.Peaks"/>
    public IReadOnlyList<double>? Peaks { get; init; }
}
