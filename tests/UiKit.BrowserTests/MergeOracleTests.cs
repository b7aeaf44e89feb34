using System.Text.Json;
using System.Text.RegularExpressions;
using Xunit.Abstractions;

namespace UiKit.BrowserTests;

/// <summary>Holds the merger against tailwind-merge. Where they differ, Tailwind's compiled CSS decides, with the browser saying what each shorthand sets.</summary>
[Trait(Browsers.RunsIn, Browsers.Chromium)]
public class MergeOracleTests(ITestOutputHelper output)
{
    /// <summary>The kinds of difference that docs/variants.md lists. One of another kind counts against UiKit even if the CSS is on its side.</summary>
    private static readonly Regex Documented = new("""
        ^-?(scale|skew)-[xyz]-\S+\ -?(scale|skew)- | ^overflow-[xy]-\S+\ line-clamp-
        | [\[(]
        """, RegexOptions.IgnorePatternWhitespace);

    [Fact]
    public async Task Each_family_agrees_in_999_of_1000_cases()
    {
        var oracle = JsonSerializer.Deserialize<Oracle>(await Command.RunAsync(Repo.Root, "node", ["tests/oracles/merges.mjs"]), JsonSerializerOptions.Web)!;
        await using var tab = await Tab.OpenAsync("about:blank");
        var properties = oracle.Css.Values.SelectMany(rule => rule).Select(declaration => declaration.Property).Distinct().ToArray();
        var longhands = properties.Zip(await tab.Page.EvaluateAsync<string[][]>(
            "all => all.map(name => { const { style } = document.createElement('p'); style.setProperty(name, 'inherit'); return style.length ? [...style] : [name]; })", properties)).ToDictionary();

        bool CssSaysRight(Case pair, string merged)
        {
            if (!oracle.Css.TryGetValue(pair.A, out var a) || !oracle.Css.TryGetValue(pair.B, out var b)) return false;
            HashSet<string> Set(Declaration[] rule) => [.. rule.SelectMany(declaration => longhands[declaration.Property].Select(name => $"{declaration.On} {name}"))];
            if (merged != pair.B) return !Set(a).Overlaps(Set(b));

            // Dropping is right if the later class sets all that the earlier one did, save variables that only fed those properties.
            var left = Set(a).Except(Set(b)).Select(name => name.Split(' ')[1]).ToList();
            return Set(a).Overlaps(Set(b)) && left.All(name => name.StartsWith("--", StringComparison.Ordinal) && !b.Any(declaration => declaration.Value.Contains(name, StringComparison.Ordinal)));
        }

        var families = oracle.Cases.GroupBy(pair => pair.Family).ToList();
        Assert.Equal(8, families.Count);
        Assert.All(families, family =>
        {
            var differing = family.Select(pair => (Pair: pair, Merged: ClassMerger.Default.Merge(pair.A, pair.B))).Where(result => result.Merged != result.Pair.Expected).ToList();
            var wrong = differing.Where(result => !(Documented.IsMatch($"{result.Pair.A} {result.Pair.B}") && CssSaysRight(result.Pair, result.Merged))).ToList();
            var count = family.Count();
            output.WriteLine($"| {family.Key} | {count:N0} | {differing.Count - wrong.Count} | {wrong.Count} | {1 - ((double)wrong.Count / count):P2} |");
            foreach (var (pair, merged) in differing) output.WriteLine($"{(wrong.Contains((pair, merged)) ? "differs" : "right")}: {pair.A} {pair.B} -> {merged}");
            Assert.True(count >= 3000 && wrong.Count <= count / 1000, $"{family.Key}: {wrong.Count} of {count} differ.");
        });
    }

    private sealed record Oracle(Case[] Cases, Dictionary<string, Declaration[]> Css);

    private sealed record Case(string Family, string A, string B, string Expected);

    private sealed record Declaration(string On, string Property, string Value);
}
