using Microsoft.AspNetCore.Html;

namespace UiKit.Rendering;

/// <summary>
/// Finished HTML that is not joined. An element takes in what is inside it as one piece, whatever that is made of,
/// so a table's rows are not copied again by each element around them.
/// </summary>
internal readonly struct Pieces
{
    /// <summary>Well under the size of a large object, which only a full collection frees.</summary>
    private const int Short = 16_000;

    // Nothing, a string, or a list that is not empty and is never changed again.
    private readonly object? _value;

    public Pieces(List<Pieces> list) => _value = list;

    private Pieces(string? html) => _value = html;

    public bool IsEmpty => _value is null or "";

    /// <summary>Null unless it is one string.</summary>
    public string? Single => _value as string;

    public static implicit operator Pieces(string? html) => new(html);

    public Pieces Then(Pieces next) => next.IsEmpty ? this : new([this, next]);

    public Pieces JoinedIfShort() => Length() <= Short ? ToString() : this;

    public void WriteTo(TextWriter writer)
    {
        if (_value is string html) writer.Write(html);
        if (_value is not List<Pieces> list) return;
        foreach (var piece in list) piece.WriteTo(writer);
    }

    public void CopyTo(IHtmlContentBuilder builder)
    {
        if (_value is string html) builder.AppendHtml(html);
        if (_value is not List<Pieces> list) return;
        foreach (var piece in list) piece.CopyTo(builder);
    }

    public override string ToString() => Single ?? string.Create(Length(), this, static (room, all) => all.Fill(room));

    private int Length() => _value is List<Pieces> list ? list.Sum(piece => piece.Length()) : Single?.Length ?? 0;

    /// <summary>Returns the room that is left.</summary>
    private Span<char> Fill(Span<char> room)
    {
        if (_value is List<Pieces> list)
        {
            foreach (var piece in list) room = piece.Fill(room);
            return room;
        }

        Single.AsSpan().CopyTo(room);
        return room[Length()..];
    }
}
