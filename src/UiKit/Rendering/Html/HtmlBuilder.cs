using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.Extensions.Primitives;

namespace UiKit.Rendering;

/// <summary>
/// Turns elements that were built in code into HTML. Short pieces are joined on the stack; long ones are not copied,
/// nor is content that is already in many.
/// An app's own content never gets to see it: that writes to a <see cref="MarkupWriter"/>.
/// </summary>
/// <param name="room">At least <see cref="Room"/> characters.</param>
/// <param name="encoder">For text and attribute values.</param>
internal ref struct HtmlBuilder(Span<char> room, HtmlEncoder encoder)
{
    public const int Room = 1024;

    private const int LongPiece = 256;
    private const int ManyPieces = 8;

    private readonly Span<char> _room = room;
    private int _used;
    private List<string>? _pieces;

    public readonly HtmlEncoder Encoder => encoder;

    public void AddText(string text) => Add(MarkupWriter.Encode(text, encoder));

    public void Add(string? html)
    {
        if (html is null) return;
        if (html.Length >= LongPiece)
        {
            EndPiece().Add(html);
            return;
        }

        if (_used + html.Length > Room) EndPiece();
        html.CopyTo(_room[_used..]);
        _used += html.Length;
    }

    public void Add(StringValues pieces)
    {
        if (pieces.Count >= ManyPieces)
        {
            EndPiece().AddRange(pieces.ToArray()!);
            return;
        }

        foreach (var piece in pieces) Add(piece);
    }

    public void Add(IHtmlContent content)
    {
        if (content is UiElement element) element.AddTo(ref this);
        else if (content is Fragment fragment) fragment.AddTo(ref this);
        else if (content is Slot { Content: Fragment inner }) inner.AddTo(ref this);
        else Add(MarkupWriter.HtmlOf(content, encoder));
    }

    public readonly StringValues ToPieces()
    {
        var last = _room[.._used].ToString();
        return _pieces is null ? last : new StringValues([.. _pieces, last]);
    }

    public readonly void WriteTo(TextWriter writer)
    {
        foreach (var piece in ToPieces()) writer.Write(piece);
    }

    private List<string> EndPiece()
    {
        _pieces ??= [];
        if (_used > 0) _pieces.Add(_room[.._used].ToString());
        _used = 0;
        return _pieces;
    }
}
