using System.Text.RegularExpressions;
using static UiKit.Tests.Styles.StyledApp;

namespace UiKit.Tests.Styles;

/// <summary>The URLs, imports and plugins of an app's stylesheet.</summary>
public sealed class StylesheetTests : IDisposable
{
    private readonly StyledApp _app = new();

    public void Dispose() => _app.Dispose();

    [Fact]
    public async Task URLs_are_found_by_tokens_and_a_packages_files_come_along()
    {
        const string Picture = """url("data:image/svg+xml,%3Csvg filter='url(%23n)'/%3E")""";
        _app.Write("Styles/app.css", Tailwind + $$"""
            @import "@fonts/inter/latin-400.css";
            @import "@fonts/inter";
            @import "../wwwroot/css (old)/part.css";
            .a { background: {{Picture}}; content: "see url(docs)"; mask: url(#m), url(/root.png), url(//cdn/a.png) }
            .b { background: image-set("a.png" 1x, url('img/b.png?v=../1') 2x type("image/png")); --note: rgb(0 /* don't */ 0 0) }
            .c { --other: /* it's */ 1px; background: URL( c.png ); @apply mask-[url(img/d.png)] }
            """)
            .Write("wwwroot/css (old)/part.css", "/* url(no.png) */ .d { background: url(e.png) }")
            .Write("node_modules/@fonts/inter/package.json", """
                { "exports": {
                  ".": [{ "sass": "./index.scss" }, { "style": "./main.css" }],
                  "./*": { "sass": "./*.scss", "default": "./*.css" },
                  "./*.css": "./*.css" } }
                """)
            .Write("node_modules/@fonts/inter/main.css", ".main { color: red }")
            .Write("node_modules/@fonts/inter/latin-400.css", "@font-face { src: url(./files/inter%20400.woff2?#iefix) format('woff2') }")
            .Write("node_modules/@fonts/inter/files/inter 400.woff2", "glyphs")
            .Write("Index.cshtml", "<p class=\"bg-[url(img/f.png)] bg-[url('../img/g.png')] after:content-['url(h)']\">");
        await _app.BuildAsync();

        AssertMentions(
            _app.Css,
            Picture,
            "content:\"see url(docs)\"",
            "url(#m),url(/root.png),url(//cdn/a.png)",
            """image-set("../../a.png" 1x,url('../../img/b.png?v=../1') 2x type("image/png"))""",
            "--note:rgb(0 /* don't */ 0 0)}",
            "--other:1px;background:URL(../../c.png);",
            "mask-image:url(../../img/d.png)",
            "url(../../css%20%28old%29/e.png)",
            "background-image:url(../../img/f.png)",
            "background-image:url('../../img/g.png')",
            "--tw-content:'url(h)'",
            ".main{");
        var font = Regex.Match(_app.Css, @"url\(files/(\w+\.woff2)\?#iefix\)").Groups[1].Value;
        Assert.Equal("glyphs", await File.ReadAllTextAsync(_app.PathOf("obj/uikit/package-files/" + font)));
    }

    [Fact]
    public async Task Css_with_no_end_is_refused_at_a_stated_limit()
    {
        static string Nested(string open, string inside, string close, int depth) =>
            string.Concat(Enumerable.Repeat(open, depth)) + inside + string.Concat(Enumerable.Repeat(close, depth));
        (string Css, string Says)[] cases =
        [
            (Nested(".a {", "color: red", "}", 3000), "app.css(2): error UIKIT001: This is nested over 32 deep"),
            ($".a {{ width: {Nested("calc(", "1px", ")", 3000)} }}", "nested over 32 deep"),
            ($".a {{ {Nested("& & {", "color: red", "}", 30)} }}", "repeats its parents over 10,000 times"),
            ("@import './loop.css';", "loop.css(1): error UIKIT001: There are over 1,000 imports"),
            ($"@source '{Nested("{a,b}", "", "", 30)}';", "over 1000 paths"),
        ];
        _app.HasOwnProcess = true;
        _app.Write("loop.css", "@import './loop.css'; @import './loop.css';");
        foreach (var (css, says) in cases) Assert.Contains(says, await _app.Write("app.css", Tailwind + css).FailureAsync());
    }

    [Fact]
    public async Task Plugins_and_configs_load_as_modules_of_either_kind_and_an_edit_to_one_is_seen()
    {
        _app.Write("app.css", Tailwind + "@plugin 'glow' { size: 3; } @plugin './own.mjs'; @config './tailwind.config.js';")
            .Write("node_modules/glow/package.json", """{ "main": "lib/main" }""")
            .Write("node_modules/glow/lib/data.json", """{ "unit": "px" }""")
            .Write("node_modules/glow/lib/main.js", """
                const { unit } = require("./data");
                module.exports = require("tailwindcss/plugin").withOptions(({ size }) => ({ addUtilities }) =>
                  addUtilities({ ".glow": { top: size + unit } }));
                """)
            .Write("node_modules/names/index.js", "exports.variant = 'hocus';")
            .Write("own.mjs", "import { variant } from 'names'; export default ({ addVariant }) => addVariant(variant, '&:hover');")
            .Write("tailwind.config.js", "export default { theme: { extend: { colors: { brand: '#123456' } } }, plugins: [require('@tailwindcss/forms')] };")
            .Write("Index.cshtml", "<p class=\"hocus:glow bg-brand form-input\">");
        await _app.BuildAsync();
        AssertMentions(_app.Css, @".hocus\:glow:hover{top:3px}", ".bg-brand{background-color:#123456}", ".form-input{");

        await _app.Write("node_modules/glow/lib/data.json", """{ "unit": "rem" }""").BuildAsync();
        Assert.Contains("top:3rem", _app.Css);
    }

    [Theory]
    [InlineData("require('fs');", "'fs' is neither a file nor a package")]
    [InlineData("import path from 'node:path'; export default () => {};", "'node:path' is neither a file nor a package")]
    [InlineData("module.exports = () => __nothing.cwd();", "__nothing is not defined")]
    [InlineData("const again = () => 1 + again(); module.exports = again;", "stack")]
    [InlineData("export default ;", "Unexpected token")]
    [InlineData("module.exports = 7;", "exports no Tailwind plugin")]
    public async Task A_plugin_that_cannot_run_is_named_with_the_way_out(string source, string cause)
    {
        _app.Write("app.css", Tailwind + "@plugin 'odd';").Write("node_modules/odd/index.js", source);
        AssertMentions(await _app.FailureAsync(), "app.css(2): error UIKIT001: The @plugin `odd` cannot run: ", cause, "Build with Node");
    }
}
