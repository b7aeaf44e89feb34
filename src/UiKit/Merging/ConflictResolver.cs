namespace UiKit.Merging;

/// <summary>Walks a class list from its end and drops each class that a later one overrides.</summary>
internal sealed class ConflictResolver(ClassReader reader)
{
    private const int LongestReusedInput = 4096;

    [ThreadStatic]
    private static Claims? _claims;

    [ThreadStatic]
    private static char[]? _output;

    public string Merge(string classes)
    {
        var reuse = classes.Length <= LongestReusedInput;
        var claims = reuse ? _claims ??= new() : new();
        Span<char> output = reuse ? _output ??= new char[LongestReusedInput] : new char[classes.Length];
        claims.Reset(reader.RowLength);

        // Survivors with single spaces between them form a run, which is copied whole when something breaks it.
        var written = output.Length;
        int runStart = -1, runEnd = -1;
        for (int end = classes.Length, gap; end > 0; end = gap)
        {
            gap = Tokens.LastGap(classes.AsSpan(0, end));
            if (gap + 1 == end || !claims.TryClaim(reader.Read(classes.AsSpan(gap + 1, end - gap - 1)))) continue;
            if (end + 1 != runStart || classes[end] != ' ')
            {
                if (runEnd > 0) written = Prepend(classes.AsSpan(runStart, runEnd - runStart), output, written);
                runEnd = end;
            }

            runStart = gap + 1;
        }

        if (runEnd < 0) return "";
        return runStart == 0 && runEnd == classes.Length
            ? classes
            : new string(output[Prepend(classes.AsSpan(runStart, runEnd - runStart), output, written)..]);
    }

    private static int Prepend(ReadOnlySpan<char> run, Span<char> output, int written)
    {
        if (written < output.Length) output[--written] = ' ';
        run.CopyTo(output[(written - run.Length)..]);
        return written - run.Length;
    }
}
