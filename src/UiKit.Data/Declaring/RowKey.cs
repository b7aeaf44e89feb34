using System.Linq.Expressions;
using System.Text.Json;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>What tells a row from all others. Its parts are the first values of each row that is fetched.</summary>
internal sealed class RowKey
{
    /// <summary>For each part, the typed id whose inner value stands for it in a URL, if there is one.</summary>
    private readonly TypedId?[] _ids;

    public RowKey(Expression key)
    {
        Parts = [.. Composites.PartsOf(key).Select(part => new RowExpression(part))];
        _ids = Array.ConvertAll(Parts, part =>
            TypedId.Of(part.Type) is { } id && !(id.HasOwnText && Scalars.CanRead(part.Type)) ? id : null);
        var unreadable = Parts.Where((part, place) => _ids[place] is null && !Scalars.CanRead(part.Type));
        if (unreadable.FirstOrDefault() is { } odd)
        {
            throw new ArgumentException(
                $"The key {odd} is a {odd.Type.Name}, which cannot be read from a URL. Give it one public property "
                + "and a constructor that takes it, or have it implement IParsable and override ToString.");
        }

        PartNames = [.. Parts.Select(part => JsonNamingPolicy.CamelCase.ConvertName(part.Property?.Member.Name ?? ""))];
    }

    private RowKey(RowExpression[] parts, TypedId?[] ids, string[] names) =>
        (Parts, _ids, PartNames) = (parts, ids, names);

    public RowExpression[] Parts { get; }

    /// <summary>Each part's name as a route value; empty for one that is computed.</summary>
    public string[] PartNames { get; }

    /// <summary>The same key, as this storage can sort and compare it.</summary>
    public RowKey For(Storage storage)
    {
        var stored = Array.ConvertAll(Parts, part => storage.TypedIdOf(part.Given));
        if (Array.TrueForAll(stored, id => id is null)) return this;
        return new(
            [.. Parts.Zip(stored, (part, id) => id is null ? part : new(id))],
            [.. _ids.Zip(stored, (own, id) => id is null ? own : TypedId.Of(id.Type))],
            PartNames);
    }

    /// <summary>Several parts are escaped, and joined by commas.</summary>
    public string TextOf(object?[] row) => Parts.Length == 1
        ? TextAt(row, 0)
        : string.Join(',', Parts.Select((_, place) => Uri.EscapeDataString(TextAt(row, place))));

    /// <summary>Any one value of a fetched row, as a URL has it.</summary>
    public string TextAt(object?[] row, int place) =>
        place < _ids.Length && _ids[place] is { } id ? id.TextOf(row[place]) : Scalars.TextOf(row[place]);

    /// <summary>Null if it is no key.</summary>
    public object[]? Read(string text)
    {
        string[] texts = Parts.Length == 1 ? [text] : [.. text.Split(',').Select(Uri.UnescapeDataString)];
        if (texts.Length != Parts.Length) return null;
        object[] parts = [.. texts.Select(ReadPart).OfType<object>()];
        return parts.Length == Parts.Length ? parts : null;
    }

    public Expression IsAmong(IReadOnlyList<object[]> keys, IQueryable source)
    {
        if (Parts is [var only]) return Trees.IsAmong(only.For(source), [.. keys.Select(key => key[0])]);
        return Trees.Any([.. keys.Select(key =>
            Trees.All([.. Parts.Zip(key, (part, value) => Trees.IsAmong(part.For(source), [value]))]))]);
    }

    private object? ReadPart(string text, int place) =>
        _ids[place] is { } id ? id.Read(text) : Scalars.Read(Parts[place].Type, text);
}
