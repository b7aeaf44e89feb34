using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;

namespace UiKit.Rendering;

/// <summary>Takes the content out of one of MVC's buffers as a string. Emptying the buffer lets MVC reuse it for the next tag.</summary>
internal sealed class MarkupSink(HtmlEncoder encoder) : IHtmlContentBuilder
{
    // Content is often one literal, which then needs no copy.
    private string _only = "";
    private MarkupWriter? _writer;

    public static string Drain(IHtmlContentContainer content, HtmlEncoder encoder)
    {
        var sink = new MarkupSink(encoder);
        content.MoveTo(sink);
        return sink._writer?.Finish() ?? sink._only;
    }

    public IHtmlContentBuilder Append(string unencoded) => AppendHtml(MarkupWriter.Encode(unencoded, encoder));

    public IHtmlContentBuilder AppendHtml(string encoded)
    {
        if (_writer is null && _only.Length == 0) _only = encoded;
        else Writer().Write(encoded);
        return this;
    }

    public IHtmlContentBuilder AppendHtml(IHtmlContent content)
    {
        content.WriteTo(Writer(), encoder);
        return this;
    }

    IHtmlContentBuilder IHtmlContentBuilder.Clear() => throw new NotSupportedException();

    void IHtmlContentContainer.CopyTo(IHtmlContentBuilder builder) => throw new NotSupportedException();

    void IHtmlContentContainer.MoveTo(IHtmlContentBuilder builder) => throw new NotSupportedException();

    void IHtmlContent.WriteTo(TextWriter writer, HtmlEncoder encoder) => throw new NotSupportedException();

    private MarkupWriter Writer()
    {
        if (_writer is null) (_writer = MarkupWriter.Rent()).Write(_only);
        return _writer;
    }
}
