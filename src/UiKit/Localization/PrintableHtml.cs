using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Mvc.Localization;
using UiKit.Rendering;
using UiKit.Text;

namespace UiKit.Localization;

/// <summary>
/// Razor gives <c>label="@L["Name"]"</c> to a string prop by calling ToString, which MVC's own class lacks.
/// This one gives HTML there, since <c>Html.Raw</c> calls it too, and notes it so that a prop can be given the text.
/// </summary>
internal sealed class PrintableHtml(LocalizedHtmlString words, object[] arguments)
    : LocalizedHtmlString(words.Name, words.Value, words.IsResourceNotFound, arguments)
{
    private const int MostRemembered = 16;

    private static readonly HtmlEncoder Sparing = HtmlEncoder.Create(UnicodeRanges.All);

    /// <summary>The latest that this view has printed with a character reference in them.</summary>
    private static readonly AsyncLocal<string[]?> Printed = new();

    public static string TextOf(LocalizedHtmlString html) =>
        CharacterReferences.Decode(MarkupWriter.HtmlOf(html, Sparing));

    /// <summary>A prop's value, with whatever was printed into it turned into text. The rest is text already.</summary>
    public static string WithText(string value)
    {
        if (Printed.Value is not { } printed) return value;
        var found = printed.Where(html => value.Contains(html, StringComparison.Ordinal)).MaxBy(html => html.Length);
        if (found is null) return value;
        return string.Join(CharacterReferences.Decode(found), value.Split(found).Select(WithText));
    }

    public override string ToString()
    {
        var html = MarkupWriter.HtmlOf(words, Sparing);
        if (!html.Contains('&', StringComparison.Ordinal)) return html;
        Printed.Value = [html, .. (Printed.Value ?? []).Take(MostRemembered - 1)];
        return html;
    }
}
