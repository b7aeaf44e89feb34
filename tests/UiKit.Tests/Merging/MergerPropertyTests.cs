using CsCheck;

namespace UiKit.Tests.Merging;

public class MergerPropertyTests
{
    private static readonly Gen<string> Utility = Gen.Select(
        Gen.OneOf("", "", "", "hover:", "md:", "md:hover:", "hover:md:", "*:", "[&>a]:"),
        Gen.OneOf("p-1", "px-2", "pl-3", "-m-1", "mt-px", "text-sm", "text-lg/7", "leading-5", "text-white", "w-1/2", "size-4", "h-[3px]", "flex", "hidden", "sr-only",
            "not-sr-only", "truncate", "overflow-x-auto", "line-clamp-2", "normal-nums", "ordinal", "tabular-nums", "translate-none", "translate-x-1", "[a:b]", "[a:c]", "x1", "x2"),
        Gen.OneOf("", "", "", "!"),
        (modifiers, utility, important) => modifiers + utility + important);

    private static readonly List<string[]> Lists = Utility.Array[0, 30].Seeded(5000);

    [Fact]
    public void Merging_twice_equals_merging_once() => Assert.All(Lists.Select(list => ClassMerger.Default.Merge(list)), once => Assert.Equal(once, ClassMerger.Default.Merge(once)));

    [Fact]
    public void Unknown_classes_the_last_class_and_the_order_are_kept() => Assert.All(Lists, list =>
    {
        static bool IsUnknown(string name) => name.TrimEnd('!')[^2..] is "x1" or "x2";
        var merged = ClassMerger.Default.Merge(list).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(list.Where(IsUnknown), merged.Where(IsUnknown));
        Assert.Equal(list.LastOrDefault(), merged.LastOrDefault());
        var position = -1;
        Assert.All(merged, name => Assert.True((position = Array.IndexOf(list, name, position + 1)) >= 0));
    });

    [Fact]
    public void No_input_throws()
    {
        var pieces = Gen.OneOf(Gen.OneOf("[", "]", "(", ")", ":", "/", "!", "-", "_", ",", ".", "%", "#", " ", "\t", "\v", "1", "bg-", "text-[", "w-(", "var(", "\ud83d"), Gen.String[0, 3]);
        Assert.All(pieces.Array[0, 12].Seeded(50_000), parts => Assert.DoesNotMatch("^ |  | \\z|[\t\n]", ClassMerger.Default.Merge(string.Concat(parts))));
    }

    [Fact]
    public async Task Many_threads_agree()
    {
        var expected = Lists.ConvertAll(list => ClassMerger.Default.Merge(list));
        var fresh = ClassMerger.For(new());
        var results = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => Task.Factory.StartNew(() => Lists.ConvertAll(list => fresh.Merge(list)), TaskCreationOptions.LongRunning)));
        Assert.All(results, result => Assert.Equal(expected, result));
    }
}
