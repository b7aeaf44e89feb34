using System.Diagnostics.CodeAnalysis;

namespace UiKit.Admin;

/// <summary>A saved POST, as a row of the table <c>UiKitAdminSubmissions</c>.</summary>
[SuppressMessage("Performance", "CA1852", Justification = "EF Core's lazy-loading proxies refuse a sealed entity type.")]
internal class AdminSubmission
{
    public const int SecondsKept = 7 * 24 * 3600;

    /// <summary>The SHA-256 of the submission's id, its path and its user.</summary>
    public string Id { get; set; } = "";

    /// <summary>The version of the stored format.</summary>
    public int Format { get; set; } = 1;

    /// <summary>A hash of the posted values.</summary>
    public string Digest { get; set; } = "";

    /// <summary>When it was saved, in Unix seconds.</summary>
    public long SavedAt { get; set; }
}
