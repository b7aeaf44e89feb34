using static UiKit.Tailwind.CssTokens;

namespace UiKit.Tailwind;

/// <summary>Refuses nesting that would overflow the stack, or take Tailwind for ever to write out.</summary>
internal static class NestingCheck
{
    public static void Run(string path, string css)
    {
        var (repeats, blockEdge) = (new Stack<long>([1]), 0);
        foreach (var (kind, _, end) in In(css))
        {
            if (kind is not (Kind.Open or Kind.Close)) continue;
            var bracket = css[end - 1];
            var parents = bracket == '{' ? ParentsIn(css.AsSpan(blockEdge..end)) : 1;
            if (kind == Kind.Open) repeats.Push(repeats.Peek() * parents);
            else if (repeats.Count > 1) repeats.Pop();
            if (bracket is '{' or '}') blockEdge = end;

            var excess = repeats.Count - 1 > Limits.Nesting ? $"This is nested over {Limits.Nesting} deep."
                : repeats.Peek() > Limits.Repeats ? $"This selector repeats its parents over {Limits.Repeats:N0} times."
                : null;
            if (excess is null) continue;
            throw new StyleException(path, css.AsSpan(0, end).Count('\n') + 1, excess + " Nest it less.");
        }
    }

    private static int ParentsIn(ReadOnlySpan<char> beforeBlock)
    {
        var selector = beforeBlock[(beforeBlock.LastIndexOf(';') + 1)..].TrimStart();
        return selector is ['@', ..] ? 1 : Math.Max(selector.Count('&'), selector.Count(',') + 1);
    }
}
