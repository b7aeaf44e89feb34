using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.RichText;

/// <summary>Shows rich text, without any markup that is not allowed. Child content follows it.</summary>
[HtmlTargetElement("ui-rich-text-view")]
public class RichTextView : UiComponent
{
    /// <summary>The Tailwind classes of the root element.</summary>
    public static readonly ClassVariants<RichTextView> Variants = new(v => v.Base("min-w-0 " + Prose));

    /// <summary>How the allowed elements look, here and in the editor.</summary>
    internal const string Prose = """
        leading-relaxed wrap-anywhere text-ui-text
        [&_:is(p,h2,h3,h4,ul,ol,blockquote,pre,table,hr)]:mx-0 [&_:is(p,h2,h3,h4,ul,ol,blockquote,pre,table,hr)]:my-0
        [&>*+*]:mt-3! [&_:is(blockquote,td,th)>*+*]:mt-2! [&_p:empty]:h-lh [&_:is(p,h2,h3,h4,li)]:[unicode-bidi:plaintext]
        [&_:is(h2,h3,h4,strong,b,th)]:font-semibold [&_:is(h2,h3,h4)]:leading-snug
        [&_h2]:text-[1.3em] [&_h3]:text-[1.125em] [&_h4]:text-[1em]
        [&_a]:text-ui-primary-accent [&_a]:underline [&_a]:underline-offset-4
        [&_ul]:list-disc [&_ol]:list-decimal [&_:is(ul,ol)]:ps-6
        [&_blockquote]:border-s-3 [&_blockquote]:border-ui-border-strong [&_blockquote]:ps-3 [&_blockquote]:text-ui-muted
        [&_:is(code,pre)]:rounded-ui-xs [&_:is(code,pre)]:bg-ui-subtle [&_:is(code,pre)]:font-mono
        [&_pre]:p-3 [&_pre]:whitespace-pre-wrap [&_hr]:border-0 [&_hr]:border-t [&_hr]:border-ui-border-strong
        [&_table]:w-full [&_table]:table-fixed [&_table]:border-collapse [&_th]:bg-ui-subtle
        [&_:is(td,th)]:border [&_:is(td,th)]:border-ui-border-strong [&_:is(td,th)]:px-2.5 [&_:is(td,th)]:py-1.5
        [&_:is(td,th)]:text-start [&_:is(td,th)]:align-top
        """;

    /// <summary>The HTML to show. It may come from anywhere, because it is cleaned first.</summary>
    public string? Html { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root) => root.Append(new HtmlString(RichTextHtml.Clean(Html)), Content);
}
