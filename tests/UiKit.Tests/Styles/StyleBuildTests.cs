using System.Text;
using static UiKit.Tests.Styles.StyledApp;

namespace UiKit.Tests.Styles;

public sealed class StyleBuildTests : IDisposable
{
    private readonly StyledApp _app = new();

    public void Dispose() => _app.Dispose();

    [Fact]
    public async Task With_no_stylesheet_classes_from_every_kind_of_source_are_confined_to_components()
    {
        _app.Write("Views/Index.cshtml", """<ui-card class="md:px-10 @@md:p-7 @(on ? "z-31" : "z-32")" class-body="[&amp;_p]:z-33" />""")
            .Write("Card.cs", """v.Base("z-34 after:content-['a']");""")
            .Write("Card.cshtml.js", "element.classList.add('z-35');")
            .Write("Views/Old.cshtml", "<p class=\"z-36\">é</p>", Encoding.Unicode)
            .Write("wwwroot/lib/other.js", "'z-41'")
            .Write("wwwroot/css/site.css", ".z-42 { color: red }")
            .Write("Views/Own.cshtml", "<p class=\"z-42\">");
        await _app.BuildAsync();

        string[] expected = [@"md\:px-10", @"\@md\:p-7", "z-31", "z-32", @"\[\&_p\]\:z-33", "z-34", @"after\:content-\[\'a\'\]", "z-35", "z-36"];
        Assert.All(expected, name => Assert.Contains($".{name}:where([data-ui],[data-ui] *)", _app.Css));
        Assert.DoesNotMatch(@"\.z-4[12]", _app.Css);
    }

    [Fact]
    public async Task A_stylesheet_gets_all_of_tailwind_for_the_whole_page()
    {
        _app.Write("Styles/app.css", Tailwind + """
            @import "./parts/note.css";
            @import "a-theme";
            @source "../Data/*.txt";
            @source not "../Legacy";
            @source inline("z-{51,52}");
            @theme { --color-brand: #0f766e; }
            @utility text-heading { font-size: 2rem; }
            @custom-variant pressed (&[aria-pressed=true]);
            """)
            .Write("Styles/parts/note.css", ".note { @apply p-2 text-brand; background: url(../../wwwroot/dot.png) }")
            .Write("node_modules/a-theme/package.json", """{ "style": "theme.css" }""")
            .Write("node_modules/a-theme/theme.css", "@theme { --color-packaged: #123456; }")
            .Write("Data/rows.txt", "z-53")
            .Write("Legacy/Old.cshtml", "z-54")
            .Write("Index.cshtml", "<p class=\"pressed:bg-brand text-heading bg-packaged\">");
        await _app.BuildAsync();

        AssertMentions(
            _app.Css,
            @".pressed\:bg-brand[aria-pressed=true]{background-color:var(--color-brand)}",
            ".text-heading{font-size:2rem}",
            ".note{padding:calc(var(--spacing) * 2);color:var(--color-brand);background:url(../../dot.png)}",
            "--color-packaged:#123456",
            ".z-51{",
            ".z-53{",
            ".bg-ui-primary{");
        Assert.DoesNotContain(".z-54", _app.Css);
    }

    [Fact]
    public async Task With_a_prefix_the_kits_own_classes_still_have_rules()
    {
        await _app.Write("app.css", "@import \"tailwindcss\" prefix(tw);").Write("Index.cshtml", "tw:z-31 z-32").BuildAsync();
        AssertMentions(_app.Css, @".tw\:z-31{", ".bg-ui-primary:where(");
        Assert.DoesNotContain(".z-32", _app.Css);
    }

    [Fact]
    public async Task A_mistake_is_an_error_with_its_file_and_line_and_the_last_good_output_stays()
    {
        await _app.Write("app.css", Tailwind + "@import './part.css';").Write("part.css", ".good { color: red }").BuildAsync();
        var good = _app.Css;
        (string Css, string Says)[] mistakes =
        [
            ("@plugin 'daisyui';", "Build with Node"),
            ("@import 'no-such-package';", "Build with Node"),
            ("@import './gone.css';", "Check its path"),
            (".a { @apply bg-nope; }", "bg-nope"),
            (".a { color: red;", "Missing closing }"),
            (".a { content: 'open; }\n", "Unterminated string"),
        ];
        foreach (var (css, says) in mistakes)
        {
            _app.Write("part.css", "/* One */\r\n\r\n" + css);
            AssertMentions(await _app.FailureAsync(), $"{_app.PathOf("part.css")}(3): error UIKIT001: ", says);
            Assert.Equal(good, _app.Css);
        }

        _app.Write("part.css", "\n.a::after { content: 'é' }", Encoding.Latin1);
        AssertMentions(await _app.FailureAsync(), "part.css(2): error", "Save the file as UTF-8");
    }

    [Fact]
    public async Task A_stylesheet_may_be_saved_with_a_mark_as_utf_16_or_with_any_line_end()
    {
        Encoding[] encodings = [Encoding.UTF8, Encoding.BigEndianUnicode, new UnicodeEncoding(bigEndian: false, byteOrderMark: false)];
        var imports = string.Concat(encodings.Select((_, index) => $"@import './thème {index}.css';\r"));
        _app.Write("My styles/app.css", Tailwind + imports, Encoding.Unicode);
        foreach (var (index, encoding) in encodings.Index()) _app.Write($"My styles/thème {index}.css", $".n{index} {{ content: 'é→' }}", encoding);
        await _app.BuildAsync();
        AssertMentions(_app.Css, ".n0{content:'é→'}", ".n1{content:'é→'}", ".n2{content:'é→'}");
    }

    [Fact]
    public async Task Tailwind_runs_again_only_when_the_classes_change()
    {
        var state = _app.PathOf("obj/uikit/unprocessed.css");
        await _app.Write("Index.cshtml", "<p class=\"z-31\">One</p>").BuildAsync();
        File.Delete(state);
        await _app.Write("Index.cshtml", "<p class=\"z-31 p-4\">Other words</p>").BuildAsync();
        Assert.False(File.Exists(state));

        await _app.Write("Index.cshtml", "<p class=\"z-32\">").BuildAsync();
        Assert.Contains(".z-32", _app.Css);
        Assert.DoesNotContain(".z-31", _app.Css);
    }

    [Fact]
    public async Task A_stylesheet_that_node_builds_is_left_alone_and_two_of_the_apps_own_need_a_choice()
    {
        _app.Write("a.css", Tailwind + "@plugin 'daisyui';").Write("b.css", Tailwind);
        AssertMentions(await _app.FailureAsync(), "b.css(1): error", "a.css", "<UiKitStylesheet>");

        _app.Write("package.json", """{ "devDependencies": { "tailwindcss": "4" } }""");
        Assert.Contains("leaves", await _app.BuildAsync());
        Assert.Contains(".bg-ui-primary:where(", _app.Css);
    }
}
