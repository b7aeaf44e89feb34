using System.Linq.Expressions;
using System.Text.Json;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>What tells a row from all others. Its parts are the first values of each row that is fetched.</summary>
internal sealed class RowKey
{
    public RowKey(Expression key)
    {
        Parts = [.. Composites.PartsOf(key).Select(part => new RowExpression(part))];
        if (Array.Find(Parts, part => !Scalars.CanRead(part.Type)) is { } odd)
        {
            throw new ArgumentException(
                $"The key {odd} is a {odd.Type.Name}, which cannot be read from an address. "
                + "Have it implement IParsable and ToString, or key the grid by its value.");
        }

        PartNames = [.. Parts.Select(part => JsonNamingPolicy.CamelCase.ConvertName(part.Property?.Member.Name ?? ""))];
    }

    public RowExpression[] Parts { get; }

    /// <summary>Each part's name as a route value; empty for one that is computed.</summary>
    public string[] PartNames { get; }

    /// <summary>Several parts are escaped, and joined by commas.</summary>
    public string TextOf(object?[] row) => Parts.Length == 1
        ? Scalars.TextOf(row[0])
        : string.Join(',', row.Take(Parts.Length).Select(part => Uri.EscapeDataString(Scalars.TextOf(part))));

    /// <summary>Null if it is no key.</summary>
    public object[]? Read(string text)
    {
        string[] texts = Parts.Length == 1 ? [text] : [.. text.Split(',').Select(Uri.UnescapeDataString)];
        object[] parts = [.. Parts.Zip(texts, (part, each) => Scalars.Read(part.Type, each)).OfType<object>()];
        return texts.Length == Parts.Length && parts.Length == Parts.Length ? parts : null;
    }

    public Expression IsAmong(IReadOnlyList<object[]> keys, IQueryable source)
    {
        if (Parts is [var only]) return Trees.IsAmong(only.For(source), [.. keys.Select(key => key[0])]);
        return Trees.Any([.. keys.Select(key =>
            Trees.All([.. Parts.Zip(key, (part, value) => Trees.IsAmong(part.For(source), [value]))]))]);
    }
}
