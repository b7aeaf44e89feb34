using System.Text;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Tests.Merging;

public class ThemeTests
{
    private const string Css = """
        @import "tailwindcss";
        /* @theme { --text-commented: 1rem; } */
        @source "../**/*.cshtml";
        @theme inline {
          @keyframes wiggle { to { --text-nested: 1; } }
          --text-hero: 4rem; --text-hero--line-height: 1;
          --shadow-soft: 0 1px 2px #0002;
          --spacing-gutter: 2rem;
          --font-weight-heavy: 850;
          --color-base: red;
        }
        :root { --text-outside: red; }
        """;

    [Theory]
    [InlineData("text-hero text-red-500", "text-hero text-red-500")]
    [InlineData("text-sm text-hero/7", "text-hero/7")]
    [InlineData("shadow-lg shadow-red-500 shadow-soft", "shadow-red-500 shadow-soft")]
    [InlineData("px-4 p-gutter", "p-gutter")]
    [InlineData("font-sans font-bold font-heavy", "font-sans font-heavy")]
    [InlineData("text-sm text-white text-base", "text-sm text-base")]
    [InlineData("text-sm text-commented text-nested text-outside", "text-sm text-outside")]
    public void Tokens_come_from_theme_blocks_alone(string classes, string expected) => Assert.Equal(expected, ClassMerger.For(TailwindTheme.FromCss(Css)).Merge(classes));

    [Fact]
    public void A_theme_changes_no_other_merger()
    {
        var theme = new TailwindTheme { Tokens = { "--text-hero" } };
        var merger = ClassMerger.For(theme);
        theme.Tokens.Clear();
        Assert.Equal(("text-hero text-white", "text-white"), (merger.Merge("text-hero text-white"), ClassMerger.Default.Merge("text-hero text-white")));
    }

    [Fact]
    public async Task With_a_prefix_other_classes_are_left_alone_except_in_components()
    {
        var merger = ClassMerger.For(TailwindTheme.FromCss("@import 'tailwindcss' prefix(tw);"));
        Assert.Equal("p-1 p-2 tw:hover:p-4", merger.Merge("p-1 p-2 tw:hover:px-3 tw:hover:p-4"));

        var alert = await new UiTester { Services = services => services.AddUiKit(kit => kit.Merger = merger) }.RenderAsync(new Alert { Class = "tw:p-8" });
        Assert.Equal(["tw:p-8"], alert.Root.ClassList.Where(name => name is "p-4" or "tw:p-8"));
    }

    [Fact]
    public void Custom_groups_exclude_each_other_and_what_they_override()
    {
        var merger = ClassMerger.For(new() { Groups = { new("elevation-*", "flat") { Overrides = ["shadow-md"] }, new("text-balance-xl") } });
        Assert.Equal("hover:flat elevation-2 text-white text-balance-xl", merger.Merge("shadow-lg flat hover:flat elevation-1 elevation-2 text-white text-balance-xl"));
        Assert.Equal("flat shadow-lg", merger.Merge("flat shadow-lg"));
        AssertFails<UiKitException>(() => ClassMerger.For(new() { Groups = { new("a") { Overrides = ["nonsense"] } } }), "'nonsense'", "p-4");
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void A_file_is_read_with_its_imports_however_it_was_saved(string encoding)
    {
        var folder = Directory.CreateTempSubdirectory();
        File.WriteAllText(Path.Combine(folder.FullName, "app.css"), "@import 'tailwindcss';\r\n@import './theme';", Encoding.GetEncoding(encoding));
        File.WriteAllText(Path.Combine(folder.FullName, "theme.css"), "@import './app.css';\r\n@theme{--text-hero:4rem}", Encoding.GetEncoding(encoding));
        Assert.Equal(["--text-hero"], TailwindTheme.FromFile(Path.Combine(folder.FullName, "app.css")).Tokens);
        folder.Delete(recursive: true);
    }

    [Fact]
    public async Task A_package_import_is_followed_and_one_that_cannot_be_is_reported()
    {
        using var app = new Styles.StyledApp()
            .Write("Styles/app.css", "@import 'tailwindcss'; @import 'kit/src/themes/default'; @import 'absent';")
            .Write("node_modules/kit/src/themes/default.css", "@theme { --text-hero: 4rem }");
        var theme = TailwindTheme.FromFile(app.PathOf("Styles/app.css"));
        Assert.Equal(["--text-hero"], theme.Tokens);
        Assert.Equal(["absent"], theme.UnreadImports);

        await using var site = await Site.StartAsync(new() { UiKit = kit => kit.Merger = ClassMerger.For(theme) });
        Assert.Contains("absent", Assert.Single(site.Warnings));
    }

    [Fact]
    public void A_utility_in_css_is_not_taken_for_a_colour()
    {
        var merger = ClassMerger.For(TailwindTheme.FromCss("@utility text-heading { font-size: 2rem }"));
        Assert.Equal("text-white text-heading", merger.Merge("text-white text-heading"));
    }

    [Fact]
    public void A_missing_file_or_an_open_block_is_named()
    {
        AssertFails<UiKitException>(() => TailwindTheme.FromFile("nowhere.css"), "nowhere.css");
        AssertFails<UiKitException>(() => TailwindTheme.FromCss("a {}\n@theme {\n--text-a: 1;"), "line 2", "never closed");
    }
}
