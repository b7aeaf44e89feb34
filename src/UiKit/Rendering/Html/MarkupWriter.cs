using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;

namespace UiKit.Rendering;

/// <summary>A reusable buffer of HTML.</summary>
internal sealed class MarkupWriter() : TextWriter(CultureInfo.InvariantCulture)
{
    private const int LargestKept = 32_768;

    private static readonly SearchValues<char> NeedNoEncoding =
        SearchValues.Create([.. Enumerable.Range(' ', '~' - ' ' + 1).Select(code => (char)code).Where(c => c is not ('&' or '<' or '>' or '"' or '\''))]);

    [ThreadStatic]
    private static MarkupWriter? _idle;

    private MarkupWriter? _nextIdle;
    private int _idleCount;
    private char[] _buffer = new char[1024];
    private int _length;

    public override Encoding Encoding => Encoding.UTF8;

    public ReadOnlySpan<char> Written => _buffer.AsSpan(0, _length);

    public static MarkupWriter Rent()
    {
        if (_idle is not { } writer) return new();
        _idle = writer._nextIdle;
        writer._nextIdle = null;
        return writer;
    }

    public static string Encode(string text, HtmlEncoder encoder) => text.AsSpan().ContainsAnyExcept(NeedNoEncoding) ? encoder.Encode(text) : text;

    public static string HtmlOf(IHtmlContent content, HtmlEncoder encoder)
    {
        if (content is HtmlString html) return html.Value ?? "";
        var writer = Rent();
        content.WriteTo(writer, encoder);
        return writer.Finish();
    }

    /// <summary>Returns the text and gives the writer back for reuse. One abandoned by an exception is simply collected.</summary>
    public string Finish()
    {
        var text = new string(Written);
        _length = 0;
        _idleCount = (_idle?._idleCount ?? 0) + 1;
        if (_buffer.Length <= LargestKept && _idleCount <= 8) (_nextIdle, _idle) = (_idle, this);
        return text;
    }

    public override void Write(char value) => Reserve(1)[0] = value;

    public override void Write(string? value) => value?.CopyTo(Reserve(value.Length));

    public override void Write(ReadOnlySpan<char> buffer) => buffer.CopyTo(Reserve(buffer.Length));

    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

    // TextWriter's own asynchronous methods would hop to the thread pool.
    public override Task WriteAsync(char value) => WriteAsync(value.ToString());

    public override Task WriteAsync(char[] buffer, int index, int count) => WriteAsync(buffer.AsMemory(index, count));

    public override Task WriteAsync(string? value) => WriteAsync(value.AsMemory());

    public override Task WriteAsync(ReadOnlyMemory<char> buffer, CancellationToken cancellationToken = default)
    {
        Write(buffer.Span);
        return Task.CompletedTask;
    }

    public override Task FlushAsync() => Task.CompletedTask;

    private Span<char> Reserve(int count)
    {
        if (_length + count > _buffer.Length) Array.Resize(ref _buffer, Math.Max(_length + count, _buffer.Length * 2));
        _length += count;
        return _buffer.AsSpan(_length - count, count);
    }
}
