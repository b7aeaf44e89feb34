namespace UiKit;

/// <summary>One track in the playlist of an <see cref="AudioPlayer"/>.</summary>
/// <param name="Url">The URL of the audio file. <c>~/</c> stands for the app's root.</param>
public sealed record AudioTrack(string Url)
{
    /// <summary>The title of the track.</summary>
    public string? Title { get; init; }

    /// <summary>The author of the track.</summary>
    public string? Author { get; init; }

    /// <inheritdoc cref="AudioPlayer.Peaks"/>
    public IReadOnlyList<double>? Peaks { get; init; }
}
