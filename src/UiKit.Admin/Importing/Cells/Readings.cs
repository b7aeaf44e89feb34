using Microsoft.AspNetCore.Mvc.Rendering;

namespace UiKit.Admin;

/// <summary>Finds the one way in which all the cells of a column can be read, or finds that the user must say.</summary>
internal sealed class Readings(CellReader reader)
{
    private const char Fails = '-';

    /// <summary>
    /// The cells, by which ways read them alike. A pattern has, for each way, the first way with the same result.
    /// There are few patterns, however many cells there are.
    /// </summary>
    private readonly Dictionary<string, (string Example, int Count)> _patterns = [];

    /// <summary>The ways that the cells leave open, without those that agree on every cell.</summary>
    private int[] Candidates => field ??= FindCandidates();

    /// <summary>Null if the user must choose.</summary>
    public int? Evident => Candidates is [var only] ? only : null;

    /// <summary>For the cells that all the open ways read alike.</summary>
    public int Likeliest => Candidates[0];

    public void Note(string text)
    {
        if (reader.IsPlain(text)) return;

        var results = Enumerable.Range(0, reader.Ways).Select(way => reader.Parse(text, way)).ToList();
        char MarkOf(object? result) => result is null ? Fails : (char)('0' + results.IndexOf(result));
        var pattern = string.Concat(results.Select(MarkOf));
        if (!pattern.AsSpan().ContainsAnyExcept(Fails)) return;
        _patterns[pattern] = _patterns.TryGetValue(pattern, out var known) ? (known.Example, known.Count + 1) : (text, 1);
    }

    /// <summary>Whether the ways that are open would read this text differently.</summary>
    public bool IsDoubtful(string text) =>
        !reader.IsPlain(text) && Candidates.Select(way => reader.Parse(text, way)).Distinct().Count() > 1;

    /// <summary>Each way with what it makes of one cell. It is empty if no cell has two meanings.</summary>
    public List<SelectListItem> Choices(int? chosen)
    {
        var ways = Evident is null ? Candidates : Distinct([Evident.Value, .. Enumerable.Range(0, reader.Ways)]);
        var examples = _patterns.OrderByDescending(each => MeaningsOf(each.Key, ways)).ToList();
        if (examples.Count == 0 || MeaningsOf(examples[0].Key, ways) < 2) return [];

        // A second example tells apart the ways that agree on the first.
        string Describe(int way, int count) => string.Join(" · ",
            from example in examples.Take(count)
            let result = reader.Parse(example.Value.Example, way)
            where result is not null
            select $"{example.Value.Example} = {reader.Describe(result)}");
        ways = Array.FindAll(ways, way => Describe(way, 1) != "" || Evident is null);
        var needed = Enumerable.Range(1, examples.Count)
            .FirstOrDefault(count => ways.DistinctBy(way => Describe(way, count)).Count() == ways.Length, examples.Count);
        return [.. ways.Select(way => new SelectListItem(Describe(way, needed), PlainText.Of(way), way == chosen))];
    }

    private static int MeaningsOf(string pattern, IEnumerable<int> ways) =>
        ways.Select(way => pattern[way]).Where(result => result != Fails).Distinct().Count();

    private int FailuresOf(int way) => _patterns.Where(each => each.Key[way] == Fails).Sum(each => each.Value.Count);

    private int[] Distinct(IEnumerable<int> ways) =>
        [.. ways.DistinctBy(way => string.Concat(_patterns.Keys.Select(pattern => pattern[way])))];

    private int[] FindCandidates()
    {
        var ways = Distinct(Enumerable.Range(0, reader.Ways).OrderBy(FailuresOf));
        if (FailuresOf(ways[0]) == 0) return Array.FindAll(ways, way => FailuresOf(way) == 0);

        // The column mixes formats. If no cell has two meanings, the commonest format can misread none.
        var total = _patterns.Values.Sum(each => each.Count);
        var hasTwoMeanings = _patterns.Keys.Any(pattern => MeaningsOf(pattern, ways) > 1);
        return hasTwoMeanings ? Array.FindAll(ways, way => FailuresOf(way) < total) : [ways[0]];
    }
}
