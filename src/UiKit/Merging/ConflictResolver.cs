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
        var output = reuse ? _output ??= new char[LongestReusedInput + 1] : new char[classes.Length + 1];
        claims.Reset(reader.GroupCount);

        var start = output.Length;
        var rest = classes.AsSpan();
        while (!rest.IsEmpty)
        {
            var gap = rest.Length - 1;
            while (gap >= 0 && (rest[gap] > ' ' || rest[gap] is not (' ' or '\t' or '\n' or '\r' or '\f'))) gap--;
            var token = rest[(gap + 1)..];
            rest = rest[..Math.Max(gap, 0)];
            if (token.IsEmpty || !claims.TryClaim(reader.Read(token))) continue;
            start -= token.Length;
            token.CopyTo(output.AsSpan(start));
            output[--start] = ' ';
        }

        var merged = output.AsSpan(Math.Min(start + 1, output.Length));
        return merged.SequenceEqual(classes) ? classes : new string(merged);
    }
}
