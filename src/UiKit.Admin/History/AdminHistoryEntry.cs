namespace UiKit.Admin;

/// <summary>
/// One change to one record. It is a row of the table <c>UiKitAdminHistory</c>, which you can query and prune.
/// </summary>
public class AdminHistoryEntry
{
    /// <summary>The key, which grows with each entry.</summary>
    public long Id { get; set; }

    /// <summary>The version of the stored format.</summary>
    public int Format { get; set; } = HistoryDetails.Format;

    /// <summary>When the change was saved, in Unix seconds.</summary>
    public long SavedAt { get; set; }

    /// <summary>The user's name identifier claim, or else their name. It is null for an anonymous user.</summary>
    public string? UserId { get; set; }

    /// <summary>The name that the user had then.</summary>
    public string? UserName { get; set; }

    /// <summary>The name of the record's class, or of its topmost base entity type.</summary>
    public string RecordType { get; set; } = "";

    /// <summary>The record's key, as its URLs have it.</summary>
    public string RecordKey { get; set; } = "";

    /// <summary>The first eight bytes of the key's SHA-256. A key itself may be too long for an index.</summary>
    public long KeyHash { get; set; }

    /// <summary>Whether the record was created, edited or deleted.</summary>
    public AdminOperation Operation { get; set; }

    /// <summary>Each field's old and new value, as JSON.</summary>
    public string Details { get; set; } = "";
}
