using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;

namespace UiKit.Rendering;

/// <summary>
/// Collects pieces of HTML and joins them once. It is never pooled: an app's code gets to see it,
/// and whatever that writes late must reach no other render.
/// </summary>
internal sealed class MarkupWriter(HtmlEncoder encoder) : TextWriter(CultureInfo.InvariantCulture), IHtmlContentBuilder
{
    private static readonly SearchValues<char> NeedNoEncoding =
        SearchValues.Create([.. Enumerable.Range(' ', '~' - ' ' + 1).Select(code => (char)code).Except("&<>\"'")]);

    // Content is often one literal, which then needs neither a list nor a copy.
    private string _only = "";
    private List<Pieces>? _pieces;

    public override Encoding Encoding => Encoding.UTF8;

    public bool IsBlank =>
        _pieces?.TrueForAll(piece => string.IsNullOrWhiteSpace(piece.Single)) ?? string.IsNullOrWhiteSpace(_only);

    public static string Encode(string text, HtmlEncoder encoder) =>
        text.AsSpan().ContainsAnyExcept(NeedNoEncoding) ? encoder.Encode(text) : text;

    public static string HtmlOf(IHtmlContent content, HtmlEncoder encoder)
    {
        if (content is HtmlString html) return html.Value ?? "";
        var writer = new MarkupWriter(encoder);
        content.WriteTo(writer, encoder);
        return writer.ToString();
    }

    /// <summary>As <see cref="HtmlOf"/>, but not joined.</summary>
    public static Pieces PiecesOf(IHtmlContent content, HtmlEncoder encoder)
    {
        var writer = new MarkupWriter(encoder);
        content.WriteTo(writer, encoder);
        return writer.TakePieces();
    }

    /// <summary>Takes the content out of one of MVC's buffers, which lets MVC use its pages again.</summary>
    public static MarkupWriter Drain(IHtmlContentContainer content, HtmlEncoder encoder)
    {
        var writer = new MarkupWriter(encoder);
        content.MoveTo(writer);
        return writer;
    }

    /// <summary>Hands over what was written, and starts again with nothing.</summary>
    public Pieces TakePieces()
    {
        var taken = _pieces is null ? _only : new Pieces(_pieces);
        (_only, _pieces) = ("", null);
        return taken;
    }

    public override string ToString() => _pieces is null ? _only : new Pieces(_pieces).ToString();

    public override void Write(string? value)
    {
        if (string.IsNullOrEmpty(value)) return;
        if (_only.Length == 0) _only = value;
        else (_pieces ??= new(8) { _only }).Add(value);
    }

    public override void Write(char value) => Write(value.ToString());

    public override void Write(ReadOnlySpan<char> buffer) => Write(buffer.ToString());

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    /// <summary>Like a view's own writer, it takes HTML content as HTML.</summary>
    public override void Write(object? value)
    {
        if (value is IHtmlContent html) html.WriteTo(this, encoder);
        else base.Write(value);
    }

    // TextWriter's own asynchronous methods would hop to the thread pool.
    public override Task WriteAsync(char value) => WriteAsync(value.ToString());

    public override Task WriteAsync(char[] buffer, int index, int count) =>
        WriteAsync(new string(buffer, index, count));

    public override Task WriteAsync(ReadOnlyMemory<char> buffer, CancellationToken cancellationToken = default) =>
        WriteAsync(buffer.ToString());

    public override Task WriteAsync(string? value)
    {
        Write(value);
        return Task.CompletedTask;
    }

    public override Task FlushAsync() => Task.CompletedTask;

    public IHtmlContentBuilder Append(string unencoded) => AppendHtml(Encode(unencoded, encoder));

    public IHtmlContentBuilder AppendHtml(string encoded)
    {
        Write(encoded);
        return this;
    }

    public IHtmlContentBuilder AppendHtml(IHtmlContent content)
    {
        content.WriteTo(this, encoder);
        return this;
    }

    IHtmlContentBuilder IHtmlContentBuilder.Clear() => throw new NotSupportedException();

    void IHtmlContentContainer.CopyTo(IHtmlContentBuilder builder) => throw new NotSupportedException();

    void IHtmlContentContainer.MoveTo(IHtmlContentBuilder builder) => throw new NotSupportedException();

    void IHtmlContent.WriteTo(TextWriter writer, HtmlEncoder encoder) => throw new NotSupportedException();
}
