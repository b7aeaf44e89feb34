using System.Reflection;

namespace UiKit.Tests.Styles;

public class LearntThemeTests
{
    [Fact]
    public async Task The_merger_knows_each_token_and_utility_by_what_it_sets()
    {
        string[] kept =
        [
            "text-white text-heading", "text-heading text-white", "text-white text-hero", "text-white text-step-3",
            "bg-red-500 bg-grid", "border-red-500 border-thick", "shadow-red-500 shadow-soft", "ring-red-500 ring-focus",
            "text-title text-sm", "text-link text-white", "panel p-2", "text-white md:text-heading",
        ];
        string[] dropped =
        [
            "text-sm text-heading", "text-heading text-sm", "text-hero text-heading", "text-step-2 text-step-3", "text-white text-brand",
            "bg-none bg-grid", "border-2 border-thick", "shadow-md shadow-soft", "p-2 panel", "font-bold text-title",
            "md:text-sm md:text-heading", "rounded-lg rounded-card",
        ];
        using var app = new StyledApp().Write("Index.cshtml", string.Join(' ', [.. kept, .. dropped])).Write("app.css", StyledApp.Tailwind + """
            @theme { --text-hero: 4rem; --color-brand: teal; --shadow-soft: 0 0 2px gray; --radius-card: 3px; }
            @utility text-heading { font-size: 2rem; }
            @utility text-title { @apply text-2xl font-semibold; }
            @utility text-step-* { font-size: calc(--value(integer) * 1rem); }
            @utility text-link { color: blue; &:hover { color: red; } }
            @utility bg-grid { background-image: url(/grid.svg); }
            @utility border-thick { @apply border-4; }
            @utility ring-focus { outline-offset: 2px; }
            @utility panel { padding: 1rem; margin: 0; }
            """);
        await app.BuildAsync();

        var merger = ClassMerger.For(TailwindTheme.FromBuild(new BuiltApp(app)));
        Assert.All(kept, pair => Assert.Equal(pair, merger.Merge(pair)));
        Assert.All(dropped, pair => Assert.Equal(pair.Split(' ')[1], merger.Merge(pair)));
    }

    [Fact]
    public void An_assembly_with_no_stylesheet_is_named() =>
        AssertFails<UiKitException>(() => TailwindTheme.FromBuild(typeof(object).Assembly), "System.Private.CoreLib", "UiKitCompileStyles");

    /// <summary>Holds the tool's output as an app's assembly does.</summary>
    private sealed class BuiltApp(StyledApp app) : Assembly
    {
        public override ManifestResourceInfo GetManifestResourceInfo(string resourceName) => new(null, null, ResourceLocation.Embedded);

        public override Stream GetManifestResourceStream(string name) => File.OpenRead(app.PathOf("obj/uikit/" + Path.GetFileName(name)));
    }
}
