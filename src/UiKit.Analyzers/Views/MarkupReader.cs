using Microsoft.CodeAnalysis.Text;

namespace UiKit.Analyzers;

/// <summary>Finds the start tags in a view's markup, in one pass.</summary>
internal sealed class MarkupReader(string markup, TextLineCollection lines)
{
    private static readonly char[] NotInPlainText = [ViewText.Code, '@', '&'];

    private int _at;

    /// <summary>Where the text of a textarea, or the like, ends.</summary>
    private int _textEnd;

    private char Next => _at < markup.Length ? markup[_at] : '>';

    public List<StartTag> ReadAll()
    {
        var tags = new List<StartTag>();
        while (_at < markup.Length && (_at = markup.IndexOf('<', _at) + 1) > 0)
        {
            if (IsAt("!--")) _at = Find("-->");
            else if (IsAt("![CDATA[")) _at = Find("]]>");
            else if (char.IsLetter(Next)) tags.Add(ReadTag());
        }

        return tags;
    }

    private StartTag ReadTag()
    {
        var span = ReadWhile(letter => letter is not ('/' or '>' or '<') && !char.IsWhiteSpace(letter));
        var name = TextOf(span).ToLowerInvariant();
        var tag = new StartTag(name, span, lines.IndexOf(span.Start), IsText: span.Start < _textEnd);
        while (true)
        {
            ReadWhile(letter => letter is '/' or '=' or ViewText.Code || char.IsWhiteSpace(letter));
            if (Next is '>' or '<') break;
            tag.Attributes.Add(ReadAttribute());
        }

        if (tag.IsText || markup[_at - 1] == '/') return tag;

        // Razor looks for tags in all of these but a script, unless that is a template.
        if (name == "script" && tag.Find("type")?.Text != "text/html") _at = Find("</script");
        else if (name is "script" or "style" or "textarea" or "title" or "xmp") _textEnd = Find("</" + name);
        return tag;
    }

    private TagAttribute ReadAttribute()
    {
        var name = ReadWhile(letter => letter is not ('/' or '>' or '<' or '=') && !char.IsWhiteSpace(letter));
        ReadWhile(char.IsWhiteSpace);
        if (Next != '=') return new(TextOf(name), name, null);

        _at++;
        ReadWhile(char.IsWhiteSpace);
        var quote = Next;
        var isQuoted = quote is '"' or '\'';
        if (isQuoted) _at++;
        bool IsInValue(char letter) => isQuoted ? letter != quote : letter != '>' && !char.IsWhiteSpace(letter);
        var value = TextOf(ReadWhile(IsInValue));
        if (isQuoted && _at < markup.Length) _at++;
        var isPlain = value.IndexOfAny(NotInPlainText) < 0 && (isQuoted || value is not [.., '/']);
        return new(TextOf(name), name, isPlain ? value : null);
    }

    private TextSpan ReadWhile(Func<char, bool> holds)
    {
        var start = _at;
        while (_at < markup.Length && holds(markup[_at])) _at++;
        return TextSpan.FromBounds(start, _at);
    }

    private bool IsAt(string text) => string.CompareOrdinal(markup, _at, text, 0, text.Length) == 0;

    private int Find(string text) =>
        markup.IndexOf(text, _at, StringComparison.OrdinalIgnoreCase) is >= 0 and var found ? found : markup.Length;

    private string TextOf(TextSpan span) => markup.Substring(span.Start, span.Length);
}

/// <param name="Name">In lower case.</param>
/// <param name="Span">Of the name.</param>
/// <param name="Line">From zero.</param>
/// <param name="IsText">Whether a browser would take it for text, as in a textarea.</param>
internal sealed record StartTag(string Name, TextSpan Span, int Line, bool IsText)
{
    public List<TagAttribute> Attributes { get; } = [];

    public TagAttribute? Find(string name) =>
        Attributes.Find(attribute => attribute.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}

/// <param name="Name">As written.</param>
/// <param name="Span">Of the name.</param>
/// <param name="Text">Its value, if it has one that is plain text.</param>
internal sealed record TagAttribute(string Name, TextSpan Span, string? Text);
