using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Rendering;

namespace UiKit;

/// <summary>An audio player for one file or a playlist.</summary>
/// <remarks>Keys: Space or K plays and pauses. Left and Right skip. M mutes.</remarks>
[HtmlTargetElement("ui-audio-player")]
[RuntimeViewComponent]
public class AudioPlayer : UiComponent, IValidatableObject
{
    /// <summary>The component's Tailwind classes, by variant and style slot.</summary>
    public static readonly ClassVariants<AudioPlayer, Part> Variants = new(v => v
        .Base("flex min-w-0 flex-col rounded-ui-xl text-sm shadow-xs " + Looks.Surface)
        .Base(Part.Title, "truncate font-semibold")
        .Base(Part.Author, "truncate " + Looks.Muted)
        .Base(Part.Audio, "hidden w-full noscript:block")
        .Base(Part.Timeline, "relative flex items-center rounded-ui-xs pointer-coarse:min-h-11")
        .Base(Part.Timeline, "has-focus-visible:outline-2 has-focus-visible:outline-offset-2 noscript:hidden")
        .Base(Part.Track, "flex w-full items-center")
        .Base(Part.Seek, "absolute inset-0 size-full cursor-pointer opacity-0 disabled:cursor-default")
        .Base(Part.Seek, "[&::-moz-range-thumb]:w-0 [&::-webkit-slider-thumb]:size-0")
        .Base(Part.Seek, "[&::-webkit-slider-thumb]:appearance-none appearance-none")
        .Base(Part.Times, "-mt-2 flex justify-between text-xs tabular-nums noscript:hidden " + Looks.Muted)
        .Base(Part.Controls, "flex flex-wrap items-center justify-between gap-2 noscript:hidden")
        .Base(Part.Group, "flex items-center gap-1")
        .Base(Part.Control, "size-9 text-lg aria-disabled:cursor-default aria-disabled:opacity-40")
        .Base(Part.Control, Looks.IconButton + " rounded-full")
        .Base(Part.Play, "inline-flex shrink-0 cursor-pointer items-center justify-center rounded-full " + Looks.FocusAlsoInDark)
        .Base(Part.Play, "forced-colors:border " + Looks.Touch)
        .Base(Part.Icon, "flex")
        .Base(Part.Volume, "me-1 h-6 w-14 sm:w-20 cursor-pointer scheme-light dark:scheme-dark " + Looks.FocusAlsoInDark)
        .Base(Part.Volume, Looks.Touch)
        .Base(Part.Speed, $"""
            cursor-pointer rounded-ui-sm border p-1 text-xs pointer-coarse:text-base {Looks.FocusAlsoInDark} {Looks.Touch}
            """)
        .Base(Part.Speed, "border-ui-border-strong bg-ui-surface dark:border-ui-border-strong dark:bg-ui-surface")
        .Base(Part.Error, "rounded-ui bg-ui-danger-soft px-3 py-2 text-ui-danger-strong")
        .Base(Part.Error, "dark:bg-ui-danger-tint dark:text-ui-danger-strong")
        .Base(Part.Playlist, "border-t pt-3 " + Looks.Line)
        .Base(Part.Item, "flex justify-between gap-4 rounded-ui px-3 py-2 wrap-anywhere pointer-coarse:py-3")
        .Base(Part.Item, "hover:bg-current/5 aria-[current]:bg-current/10 aria-[current]:font-semibold " + Looks.FocusAlsoInDark)
        .Base(Part.Item, "*:last:max-w-1/2 *:last:shrink-0 forced-colors:aria-[current]:underline")
        .When(p => p.Color == AudioPlayerColor.Primary, s => s
            .Slot(Part.Timeline, "text-ui-primary-accent dark:text-ui-primary-accent")
            .Slot(Part.Play, "bg-ui-primary text-ui-on-primary hover:bg-ui-primary-hover")
            .Slot(Part.Volume, "accent-ui-primary-accent dark:accent-ui-primary-accent"))
        .When(p => p.Color == AudioPlayerColor.Secondary, s => s
            .Slot(Part.Timeline, "text-ui-secondary-accent dark:text-ui-secondary-accent")
            .Slot(Part.Play, "bg-ui-secondary text-ui-on-secondary hover:bg-ui-secondary-hover")
            .Slot(Part.Volume, "accent-ui-secondary-accent dark:accent-ui-secondary-accent"))
        .When(p => p.Color == AudioPlayerColor.Dark, s => s
            .Slot(Part.Play, "bg-ui-neutral-900 text-white hover:bg-ui-neutral-700")
            .Slot(Part.Play, "dark:bg-ui-neutral-100 dark:text-ui-neutral-900 dark:hover:bg-white")
            .Slot(Part.Volume, "accent-ui-neutral-600 dark:accent-ui-neutral-300"))
        .When(p => p.Size == AudioPlayerSize.Small, s => s
            .Slot(Part.Base, "gap-2 p-3")
            .Slot(Part.Title, "text-sm")
            .Slot(Part.Timeline, "h-8")
            .Slot(Part.Play, "size-9 text-base"))
        .When(p => p.Size == AudioPlayerSize.Medium, s => s
            .Slot(Part.Base, "gap-3 p-5")
            .Slot(Part.Title, "text-base")
            .Slot(Part.Timeline, "h-14")
            .Slot(Part.Play, "size-11 text-xl"))
        .When(p => p.Size == AudioPlayerSize.Large, s => s
            .Slot(Part.Base, "gap-4 p-6")
            .Slot(Part.Title, "text-xl")
            .Slot(Part.Timeline, "h-24")
            .Slot(Part.Play, "size-14 text-2xl"))
        .When(p => p.Display == AudioPlayerDisplay.Bar, s => s
            .Slot(Part.Timeline, "h-6")
            .Slot(Part.Track, "h-1.5 overflow-hidden rounded-full bg-ui-border-strong dark:bg-ui-border-strong")
            .Slot(Part.Bar, "block h-full w-0 bg-current")
            .Slot(Part.Track, "forced-colors:outline-1").Slot(Part.Bar, "forced-colors:bg-[Highlight]"))
        .When(p => p.Display == AudioPlayerDisplay.Waveform, s => s
            .Slot(Part.Track, "h-full gap-0.5")
            .Slot(Part.Bar, "min-h-0.5 flex-1 rounded-full not-data-played:bg-ui-neutral-400")
            .Slot(Part.Bar, "data-played:bg-current dark:not-data-played:bg-ui-neutral-500")
            .Slot(Part.Bar, "forced-colors:not-data-played:bg-[CanvasText]!")
            .Slot(Part.Bar, "forced-colors:data-played:bg-[Highlight]")));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The title.</summary>
        Title,

        /// <summary>The author.</summary>
        Author,

        /// <summary>The browser's own player, shown only without JavaScript.</summary>
        Audio,

        /// <summary>The timeline. Its text color fills the part that has been played.</summary>
        Timeline,

        /// <summary>The bar's background, or the row of waveform bars.</summary>
        Track,

        /// <summary>The played part of the bar, or one bar of the waveform.</summary>
        Bar,

        /// <summary>The invisible slider over the timeline.</summary>
        Seek,

        /// <summary>The elapsed and total time.</summary>
        Times,

        /// <summary>The row of controls.</summary>
        Controls,

        /// <summary>A group of controls.</summary>
        Group,

        /// <summary>A skip, previous, next or mute button.</summary>
        Control,

        /// <summary>The play button.</summary>
        Play,

        /// <summary>An icon.</summary>
        Icon,

        /// <summary>The volume slider.</summary>
        Volume,

        /// <summary>The speed menu.</summary>
        Speed,

        /// <summary>The message for a file that cannot be played.</summary>
        Error,

        /// <summary>The list of tracks.</summary>
        Playlist,

        /// <summary>One track of the list.</summary>
        Item,
    }

    /// <summary>
    /// The URL of the audio file. It is required unless there is a <c>playlist</c>.
    /// <c>~/</c> stands for the app's root.
    /// </summary>
    public string? Url { get; set; }

    /// <summary>The title. The default is "Untitled audio".</summary>
    public string? Title { get; set; }

    /// <summary>
    /// The author, which is also used for playlist tracks that have none. The default is "Unknown author".
    /// </summary>
    public string? Author { get; set; }

    /// <summary>
    /// The waveform's amplitudes from start to end, each from 0 to 1.
    /// With them, the browser does not need to download and decode the file to draw it.
    /// </summary>
    public IReadOnlyList<double>? Peaks { get; set; }

    /// <summary>The tracks to play in order, instead of a single <c>url</c>.</summary>
    public IReadOnlyList<AudioTrack>? Playlist { get; set; }

    /// <summary>The accent color.</summary>
    public AudioPlayerColor Color { get; set; }

    /// <summary>The size of the player.</summary>
    public AudioPlayerSize Size { get; set; }

    /// <summary>How the player shows its progress.</summary>
    [StimulusValue]
    public AudioPlayerDisplay Display { get; set; }

    /// <summary>The number of seconds that the skip buttons and the arrow keys move.</summary>
    [Range(1, 3600)]
    [StimulusValue]
    public int SkipSeconds { get; set; } = 10;

    /// <summary>The largest file to decode for a waveform, in bytes. The default is 12 MB.</summary>
    /// <remarks>A larger file, or one longer than ten minutes, is played with a placeholder waveform.</remarks>
    [Range(0, int.MaxValue)]
    [StimulusValue]
    public int MaxDecodeBytes { get; set; } = 12_000_000;

    /// <summary>What it plays, with defaults filled in.</summary>
    internal IReadOnlyList<AudioTrack> Tracks { get; private set; } = [];

    /// <inheritdoc />
    public virtual IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (string.IsNullOrWhiteSpace(Url) != Playlist is { Count: > 0 })
        {
            yield return new("Give it either a 'url' or a 'playlist' of at least one AudioTrack.");
        }

        if (Playlist?.Any(track => string.IsNullOrWhiteSpace(track?.Url)) == true)
        {
            yield return new("Every track of its 'playlist' needs a url.");
        }

        var peaks = (Playlist ?? []).SelectMany(track => track?.Peaks ?? []).Concat(Peaks ?? []);
        if (peaks.Any(peak => peak is not (>= 0 and <= 1)))
        {
            yield return new("Each of its 'peaks' must be from 0 to 1. Divide them by the largest.");
        }
    }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        static string? Given(string? text) => string.IsNullOrEmpty(text) ? null : text;
        var given = Playlist is { Count: > 0 } ? Playlist : [new AudioTrack(Url!) { Title = Title, Peaks = Peaks }];
        Tracks = [.. given.Select(track => track with
        {
            Title = Given(track.Title) ?? this.Localize("Untitled audio"),
            Author = Given(track.Author) ?? Given(Author) ?? this.Localize("Unknown author"),
        })];
        root.Set("role", "group").Set("aria-label", this.Localize("Audio player"))
            .Value("tracks", Tracks.Select(track => new { track.Title, track.Author, track.Peaks }))
            .Value("words", new
            {
                Play = this.Localize("Play"),
                Pause = this.Localize("Pause"),
                Position = this.Localize("{0} of {1}"),
            })
            .Action(On.KeyDown(), "shortcut");
    }
}
