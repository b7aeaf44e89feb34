namespace UiKit.BrowserTests.Components;

public class AudioPlayerTests
{
    private const string Audio = "document.querySelector('audio')";
    private const string One = "document.querySelector('#one audio')";
    private const string Two = "document.querySelector('#two audio')";

    [Fact]
    public async Task Keys_and_controls_act_on_the_focused_player_alone()
    {
        await using var tab = await OpenAsync("Kit/audio");
        await Expect(tab["[data-slot=times]"]).ToHaveTextAsync(["0:000:30", "0:000:31"]);
        await tab.Page.Keyboard.PressAsync("k");
        await tab["#two [data-slot=seek]"].PressAsync("ArrowRight");
        await tab["#two"].GetByLabel("Forward 10 seconds").ClickAsync();
        await tab["#two"].GetByLabel("Back 10 seconds").ClickAsync();
        await tab["#two"].GetByLabel("Volume").PressAsync("ArrowLeft");
        await tab["#two"].GetByLabel("Speed").SelectOptionAsync("1.5");
        await tab.UntilAsync($"{Two}.currentTime === 10 && {Two}.volume === 0.95 && {Two}.playbackRate === 1.5 && {One}.currentTime === 0 && {One}.paused");
        await Expect(tab["#two [data-slot=seek]"]).ToHaveAttributeAsync("aria-valuetext", "0:10 of 0:31");

        await tab["#two [data-slot=seek]"].PressAsync("Space");
        await tab.UntilAsync($"{Two}.currentTime > 10.2 && navigator.mediaSession.metadata.title === 'Untitled audio'");
        await tab["#one"].GetByLabel("Play", new() { Exact = true }).ClickAsync();
        await tab.UntilAsync($"{Two}.paused && !{One}.paused");
    }

    [Fact]
    public async Task The_bar_count_follows_the_width_and_removal_releases_everything()
    {
        await using var tab = await OpenAsync("Kit/audio", prepare: CountObserversAsync);
        await tab.UntilAsync("document.querySelectorAll('#one [data-slot=bar]').length > 200");
        await tab["#one"].EvaluateAsync("player => player.style.width = '342px'");
        await Expect(tab["#one [data-slot=bar]"]).ToHaveCountAsync(60);

        await tab["#one [data-slot=play]"].ClickAsync();
        await tab.UntilAsync($"(window.audio = {One}).currentTime > 0");
        await tab["#one"].EvaluateAsync("player => player.remove()");
        await tab.UntilAsync("audio.paused && audio.networkState === audio.NETWORK_EMPTY && watched === 0 && navigator.mediaSession.metadata === null");
    }

    [Theory]
    [InlineData("turbo")]
    [InlineData("htmx")]
    public async Task A_player_that_is_kept_across_a_visit_plays_on(string library)
    {
        await using var tab = await OpenAsync("Kit/audio-kept?with=" + library);
        await PlayTheSecondTrackFromTenSecondsAsync(tab);
        await tab["#leave"].ClickAsync();
        await Expect(tab["#visit"]).ToHaveTextAsync("True");
        await AssertItPlaysOnAsync(tab);
    }

    [Fact]
    public async Task A_morph_leaves_a_player_playing_with_its_settings()
    {
        await using var tab = await OpenAsync("Flow/ui-audio-player?with=turbo");
        await tab.Page.GetByLabel("Speed").SelectOptionAsync("0.5");
        await tab.Button("Mute").ClickAsync();
        await PlayTheSecondTrackFromTenSecondsAsync(tab);
        await tab.MorphAsync();
        await Expect(tab.Page.GetByLabel("Speed")).ToHaveValueAsync("0.5");
        await Expect(tab.Button("Mute")).ToHaveAttributeAsync("aria-pressed", "true");
        await Expect(tab["[data-slot=track]:not([data-placeholder])"]).ToBeVisibleAsync();
        await AssertItPlaysOnAsync(tab);
    }

    [Fact]
    public async Task Keys_in_the_apps_own_content_are_the_apps()
    {
        await using var tab = await OpenAsync("Kit/audio-content");
        foreach (var field in new[] { "#note", "textarea" })
        {
            await tab[field].PressSequentiallyAsync("mk K");
            await Expect(tab[field]).ToHaveValueAsync("mk K");
        }

        await tab["#box"].PressAsync("Space");
        await Expect(tab["#box"]).ToBeCheckedAsync();
        await tab.UntilAsync($"{Audio}.paused && !{Audio}.muted");
    }

    [Fact]
    public async Task Muting_shows_and_lasts_until_the_volume_is_moved()
    {
        await using var tab = await OpenAsync("Kit/audio-content");
        await tab["[data-slot=play]"].PressAsync("M");
        await Expect(tab.Button("Mute")).ToHaveAttributeAsync("aria-pressed", "true");
        await tab.Button("Next track").ClickAsync();
        await tab.Page.GetByLabel("Speed").SelectOptionAsync("2");
        await tab.UntilAsync($"{Audio}.muted && {Audio}.playbackRate === 2 && {Audio}.src.endsWith('31.wav')");
        await tab.Page.GetByLabel("Volume").PressAsync("ArrowLeft");
        await Expect(tab.Button("Mute")).ToHaveAttributeAsync("aria-pressed", "false");
        await tab.Button("Mute").ClickAsync();
        await tab.UntilAsync($"{Audio}.muted");
    }

    [Fact]
    public async Task Large_long_and_premeasured_files_play_without_being_decoded()
    {
        await using var tab = await OpenAsync("Kit/audio-undecoded", prepare: page => page.AddInitScriptAsync("""
            window.decodes = 0;
            const decode = BaseAudioContext.prototype.decodeAudioData;
            BaseAudioContext.prototype.decodeAudioData = function (bytes) { decodes++; return decode.call(this, bytes); };
            """));
        await Expect(tab["[data-slot=times] span:last-child"]).ToHaveTextAsync(["0:20", "10:01", "0:21"]);
        await tab["#large [data-slot=play]"].ClickAsync();
        await tab.UntilAsync("document.querySelector('#large audio').currentTime > 1");
        Assert.Equal(0, await tab.Page.EvaluateAsync<int>("decodes"));
        await Expect(tab["[data-placeholder]"]).ToHaveCountAsync(2);
        Assert.Equal(["100%", "0%"], await tab["#given [data-slot=bar]"].EvaluateAllAsync<string[]>("bars => [bars[0], bars.at(-1)].map(bar => bar.style.height)"));
    }

    [Fact]
    public async Task A_missing_or_unplayable_file_shows_a_message()
    {
        await using var tab = await OpenAsync("Kit/audio-missing");
        await Expect(tab["[role=alert]:visible"]).ToHaveCountAsync(2);
        await Expect(tab["#missing [data-slot=times]"]).ToContainTextAsync("--:--");
        await tab.AssertSoundAsync();
        await tab.TakeChromiumErrorsAsync("404");
    }

    private static async Task PlayTheSecondTrackFromTenSecondsAsync(Tab tab)
    {
        await tab.Button("Next track").ClickAsync();
        await Expect(tab["[data-slot=times]"]).ToContainTextAsync("0:31");
        await tab.Button("Forward 10 seconds").ClickAsync();
        await tab.Button("Play").ClickAsync();
        await tab.UntilAsync($"{Audio}.currentTime > 10");
    }

    private static async Task AssertItPlaysOnAsync(Tab tab)
    {
        await tab.SettleAsync();
        var time = await tab.ReadAsync<int>($"Math.round({Audio}.currentTime * 1000)");
        Assert.InRange(time, 10_000, 31_000);
        await tab.UntilAsync($"{Audio}.src.endsWith('31.wav') && {Audio}.currentTime * 1000 > {time + 200}");
        await tab.Button("Pause").ClickAsync();
        await tab.UntilAsync($"{Audio}.paused");
    }
}
