using UiKit.Samples;

namespace UiKit.Demo.Models;

/// <summary>Makes the demo's audio, so that the repository holds no recordings.</summary>
public static class Synthesiser
{
    private static readonly Dictionary<string, Lazy<byte[]>> Tracks = new()
    {
        ["morning"] = new(() =>
            WaveFile.Of(24, time => Melody(time, 0.3, [0, 4, 7, 12, 9, 7, 4, 2]) * Swell(time, 8))),
        ["tides"] = new(() =>
            WaveFile.Of(32, time => Melody(time, 0.5, [-3, 0, 4, 7, 4, 0, -5, 2]) * Swell(time, 6.4))),
        ["lanterns"] = new(() =>
            WaveFile.Of(18, time => Melody(time, 0.2, [7, 9, 12, 16, 14, 12, 9, 4, 2]) * Swell(time, 3.6))),
        ["loud-then-silent"] = new(() => WaveFile.Of(12, time => time < 6 ? Melody(time, 0.08, [0, 7, 12, 7]) : 0)),
    };

    public static byte[]? Find(string name) => Tracks.GetValueOrDefault(name)?.Value;

    private static double Melody(double time, double beat, int[] semitones)
    {
        var age = time % beat;
        var phase = 2 * Math.PI * 261.63 * Math.Pow(2, semitones[(int)(time / beat) % semitones.Length] / 12.0) * age;
        var envelope = Math.Min(1, age * 200) * Math.Exp(-3 * age) * Math.Min(1, (beat - age) * 100);
        return 0.4 * envelope * (Math.Sin(phase) + (0.3 * Math.Sin(2 * phase)));
    }

    private static double Swell(double time, double period) => 0.62 - (0.38 * Math.Cos(2 * Math.PI * time / period));
}
