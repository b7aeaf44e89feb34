using System.Globalization;
using System.Text;

namespace UiKit.Admin;

/// <summary>A primary or alternate key, and its values as the text of a URL or a field.</summary>
/// <remarks>
/// A number or a plain word is its own text. Any other character is written as <c>~XX</c> for each UTF-8 byte,
/// an empty string is <c>~</c>, and commas separate the parts.
/// </remarks>
internal sealed class RecordKey
{
    private readonly StoredType[] _types;

    private RecordKey(IKey key, StoredType[] types) => (Properties, _types) = (key.Properties, types);

    public IReadOnlyList<IProperty> Properties { get; }

    /// <summary>Whether a grid's own text for it is the same.</summary>
    public bool IsPlain => _types is [{ IsConverted: false } only] && (only.IsInteger || only.Plain == typeof(Guid));

    /// <summary>Null if a part of it has no text.</summary>
    public static RecordKey? Of(IKey? key)
    {
        StoredType[] types = [.. key?.Properties.Select(property => new StoredType(property)) ?? []];
        var hasText = Array.TrueForAll(types, type => type.IsPlain || type.Plain == typeof(byte[]));
        return key is not null && hasText ? new(key, types) : null;
    }

    /// <summary>Null if a part is, as in a foreign key that refers to nothing.</summary>
    public string? TextOf(IEnumerable<object?> values)
    {
        object?[] parts = [.. values.Take(_types.Length)];
        if (Array.IndexOf(parts, null) >= 0) return null;
        return string.Join(',', parts.Select((part, place) => Escape(PlainText.Of(_types[place].ToPlain(part)))));
    }

    public string TextOf(DbContext db, object record) =>
        TextOf(Properties.Select(property => Members.Get(db, record, property))) ?? "";

    /// <summary>Null if it is no value of this key.</summary>
    public object[]? Read(string? text)
    {
        string[] texts = text is null ? [] : _types.Length == 1 ? [text] : text.Split(',');
        if (texts.Length != _types.Length) return null;

        object[] parts = [.. texts.Select((part, place) => _types[place].Read(Unescape(part))).OfType<object>()];
        return parts.Length == texts.Length ? parts : null;
    }

    public Expression[] PartsOf(Expression row) => [.. Properties.Select(property => row.Read(property))];

    public Expression IsAmong(Expression row, IEnumerable<object?[]> keys) => Trees.IsAmong(PartsOf(row), [.. keys]);

    /// <summary>The text of a key whose only part has this <see cref="PlainText"/>.</summary>
    public static string Escape(string text)
    {
        var escaped = new StringBuilder();
        Span<byte> bytes = stackalloc byte[4];
        foreach (var letter in text.EnumerateRunes())
        {
            var isInnerDot = letter.Value == '.' && text.Trim('.') == text;
            if (Rune.IsLetterOrDigit(letter) || letter.Value is '-' or '_' || isInnerDot)
            {
                escaped.Append(letter);
                continue;
            }

            foreach (var part in bytes[..letter.EncodeToUtf8(bytes)])
            {
                escaped.Append(CultureInfo.InvariantCulture, $"~{part:X2}");
            }
        }

        return escaped.Length == 0 ? "~" : escaped.ToString();
    }

    private static string Unescape(string text) =>
        text == "~" ? "" : Uri.UnescapeDataString(text.Replace("%", "%25", StringComparison.Ordinal).Replace('~', '%'));
}
