using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;

namespace UiKit.Rendering;

/// <summary>
/// Turns elements that were built in code into HTML. Short pieces are joined on the stack; long ones are not copied,
/// nor is content that is already in several.
/// An app's own content never gets to see it: that writes to a <see cref="MarkupWriter"/>.
/// </summary>
/// <param name="room">At least <see cref="Room"/> characters.</param>
/// <param name="encoder">For text and attribute values.</param>
internal ref struct HtmlBuilder(Span<char> room, HtmlEncoder encoder)
{
    public const int Room = 512;

    private const int LongPiece = 128;

    private readonly Span<char> _room = room;
    private int _used;
    private List<Pieces>? _pieces;

    public readonly HtmlEncoder Encoder => encoder;

    public void AddText(string text) => Add(MarkupWriter.Encode(text, encoder));

    // Most calls are with a short constant, which the compiler then copies in place.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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

    public void Add(Pieces pieces)
    {
        if (pieces.Single is { } html) Add(html);
        else if (!pieces.IsEmpty) EndPiece().Add(pieces);
    }

    public void Add(IHtmlContent content)
    {
        if (content is UiElement element) element.AddTo(ref this);
        else if (content is Fragment fragment) fragment.AddTo(ref this);
        else if (content is Slot { Content: Fragment inner }) inner.AddTo(ref this);
        else Add(MarkupWriter.HtmlOf(content, encoder));
    }

    /// <summary>The end of the work: nothing may be added after it.</summary>
    public Pieces ToPieces() => _pieces is null ? _room[.._used].ToString() : new Pieces(EndPiece());

    private List<Pieces> EndPiece()
    {
        _pieces ??= new(8);
        if (_used > 0) _pieces.Add(_room[.._used].ToString());
        _used = 0;
        return _pieces;
    }
}
