namespace UiKit.Samples;

/// <summary>Encodes synthesised sound. The demo compiles this file too.</summary>
internal static class WaveFile
{
    private const int Rate = 22_050;

    /// <summary>A 16-bit mono WAV file of a signal between -1 and 1.</summary>
    public static byte[] Of(double seconds, Func<double, double> signal)
    {
        var count = (int)(seconds * Rate);
        using var stream = new MemoryStream();
        using var file = new BinaryWriter(stream);
        file.Write("RIFF"u8);
        file.Write(36 + (count * 2));
        file.Write("WAVEfmt "u8);
        file.Write(16);
        file.Write((short)1); // PCM
        file.Write((short)1); // one channel
        file.Write(Rate);
        file.Write(Rate * 2);
        file.Write((short)2);
        file.Write((short)16);
        file.Write("data"u8);
        file.Write(count * 2);
        for (var i = 0; i < count; i++) file.Write((short)(signal((double)i / Rate) * short.MaxValue));
        return stream.ToArray();
    }
}
