namespace UiKit.Tests.Merging;

public class ClassMergerTests
{
    [Theory]
    [InlineData("md:max-w-md md:max-w-lg")]
    [InlineData("blur-xs blur-md")]
    [InlineData("px-2 p-4")]
    [InlineData("w-6 sr-only")]
    [InlineData("hover:focus:p-1 focus:hover:p-2")]
    [InlineData("!p-1 p-2!")]
    [InlineData("-mt-1 mt-[3px]")]
    [InlineData("bg-grape-600 bg-brand/50")]
    [InlineData("text-sm text-10xl/7")]
    [InlineData("[mask-type:alpha] [mask-type:luminance]")]
    [InlineData("[&:nth-child(2)]:w-1/2 [&:nth-child(2)]:w-(--x)")]
    public void The_last_of_two_that_conflict_stays_alone(string classes) => Assert.Equal(classes.Split(' ')[1], ClassMerger.Default.Merge(classes));

    [Theory]
    [InlineData("p-4 px-2")]
    [InlineData("bg-red-500 bg-gradient-to-b")]
    [InlineData("text-white text-[.5rem]")]
    [InlineData("p-2! p-4")]
    [InlineData("my-widget p-4")]
    [InlineData("my-widget my-4")]
    [InlineData("hover:p-1 p-2")]
    [InlineData("*:hover:p-1 hover:*:p-2")]
    [InlineData("shadow-md shadow-red-500 ring-2")]
    public void Classes_that_do_not_conflict_stay(string classes) => Assert.Equal(classes, ClassMerger.Default.Merge(classes));

    [Theory]
    [InlineData(null, "")]
    [InlineData("", "")]
    [InlineData(" \t\r\n", "")]
    [InlineData("\tp-1\n\nm-1  flex\tgap-1 ", "p-1 m-1 flex gap-1")]
    [InlineData("w-[10px p-1 p-2", "w-[10px p-2")]
    [InlineData(": ! - / [ ] ( !! a:", ": ! - / [ ] ( !! a:")]
    public void Odd_input_gives_single_spaces_and_no_exception(string? classes, string expected) => Assert.Equal(expected, ClassMerger.Default.Merge(classes));

    [Fact]
    public void Several_lists_merge_as_one() => Assert.Equal("m-1 p-4", ClassMerger.Default.Merge("px-2 m-1", null, "p-4"));

    [Fact]
    public void A_very_long_list_of_many_scopes_merges_rightly()
    {
        string[] Round(int size) => [.. Enumerable.Range(0, 50_000).Select(scope => $"data-[n={scope}]:p-{size}")];
        Assert.Equal(string.Join(' ', Round(2)), ClassMerger.Default.Merge(string.Join(' ', [.. Round(1), .. Round(2)])));
    }

    [Fact]
    public void Merging_can_be_turned_off() => Assert.Equal("px-2 p-4", ClassMerger.None.Merge(" px-2\n p-4"));

    [Fact]
    public void Another_merger_can_be_plugged_in_and_may_return_null()
    {
        var merger = ClassMerger.From(classes => string.IsNullOrWhiteSpace(classes) ? null : classes.ToUpperInvariant());
        Assert.Equal(("P-4", ""), (merger.Merge("p-4"), merger.Merge(" ")));
    }
}
