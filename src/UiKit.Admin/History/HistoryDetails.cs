using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace UiKit.Admin;

/// <summary>The JSON of an <see cref="AdminHistoryEntry"/>. This is a stored format: see docs/admin-history.md.</summary>
internal sealed class HistoryDetails
{
    public const int Format = 1;

    /// <summary>The text never reaches a page as it is, so only what JSON requires is escaped.</summary>
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters = { new JsonStringEnumConverter<AdminOperation>() },
    };

    /// <summary>The name of the imported file.</summary>
    public string? Import { get; set; }

    /// <summary>The label of the action.</summary>
    public string? Action { get; set; }

    public FieldChanges? Fields { get; set; }

    /// <summary>The rows of the record's tables, and the records that were attached or detached.</summary>
    public List<RowChange>? Rows { get; set; }

    public static long HashOf(string key) =>
        BinaryPrimitives.ReadInt64BigEndian(SHA256.HashData(Encoding.UTF8.GetBytes(key)));

    /// <summary>An entry of a later format, or one that someone has edited, is shown without its values.</summary>
    public static HistoryDetails Of(int format, string json)
    {
        try
        {
            return (format == Format ? JsonSerializer.Deserialize<HistoryDetails>(json, Json) : null) ?? new();
        }
        catch (JsonException)
        {
            return new();
        }
    }

    /// <summary>The name under which a record's pairs are stored, such as "PlaylistTrack.PlaylistId".</summary>
    public static string NameOfPairs(IForeignKey toOwner) =>
        $"{toOwner.DeclaringEntityType.ShortName()}.{toOwner.Properties[^1].Name}";

    public string ToJson() => JsonSerializer.Serialize(this, Json);
}

/// <summary>Each field's old and new <see cref="PlainText"/>. The pair is null if the values are not stored.</summary>
internal sealed class FieldChanges : Dictionary<string, string?[]?>;

/// <param name="Of">The name of a table, or <see cref="HistoryDetails.NameOfPairs"/>.</param>
/// <param name="Key">The key of the row, or of the attached record.</param>
/// <param name="Operation">Whether it was added, edited or removed.</param>
/// <param name="Fields">Null for an attached record.</param>
internal sealed record RowChange(string Of, string? Key, AdminOperation Operation, FieldChanges? Fields);
