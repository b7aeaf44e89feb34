using System.ComponentModel;

namespace UiKit.Previews;

[Category("Content")]
internal sealed class AudioPlayerPreview : Preview<AudioPlayer>
{
    public AudioPlayer Default() => new() { Url = "sample.wav", Title = "Sample tone", Author = "UiKit" };

    public AudioPlayer Playlist() => new()
    {
        Display = AudioPlayerDisplay.Waveform,
        Author = "UiKit",
        Playlist =
        [
            new("sample.wav") { Title = "Drawn from the sound" },
            new("sample.wav?2") { Title = "Drawn from given peaks", Peaks = [0.2, 1, 0.6, 0.3] },
        ],
    };
}
