using Microsoft.AspNetCore.WebUtilities;

namespace UiKit.Admin;

/// <summary>
/// The form of one record, or one row of its tables: what it shows, and what the user first saw in it.
/// </summary>
internal sealed class RecordForm
{
    /// <summary>The hidden input with the digests of what the user saw. Only what differs from them is saved.</summary>
    public const string SeenInput = "__UiSeen";

    private const string KeyName = "~key";
    private const string VersionName = "~version";

    public required Resource Resource { get; init; }

    /// <summary>Null until a new one is created.</summary>
    public object? Record { get; set; }

    public required bool IsNew { get; init; }

    /// <summary>The text of a row's key.</summary>
    public string? Key { get; init; }

    /// <summary>Such as "Lines[2].". The root's is empty.</summary>
    public string Prefix { get; set; } = "";

    public List<FormValue> Values { get; } = [];

    public List<FormTable> Tables { get; } = [];

    /// <summary>The digest of its concurrency tokens as they are now; null if it has none.</summary>
    public string? Version { get; init; }

    public string? SeenVersion { get => field ?? Version; set; }

    public bool IsLost => SeenBeforeLoss is not null;

    /// <summary>Stands for all of a row, so that a change to one that the user removes is noticed.</summary>
    public string Digest => PlainText.DigestOf([Version, .. Values.Select(value => value.Digest)]);

    public IEnumerable<RecordForm> WithRows => Tables.SelectMany(table => table.Rows.Append(table.Blank)).Prepend(this);

    /// <summary>
    /// What a row has posted whose record someone else has deleted. It keeps that row from being added.
    /// </summary>
    public string? SeenBeforeLoss { get; set; }

    public string Seen => SeenBeforeLoss ?? QueryString.Create(
    [
        .. Values.Where(value => value.IsEditable && !IsNew).Select(value => Pair(value.Field.Name, value.Seen)),
        .. Tables.Where(_ => !IsNew).Select(table => Pair(table.Field.Name, SeenIn(table))),
        .. new[] { Pair(KeyName, Key), Pair(VersionName, SeenVersion) }.Where(pair => pair.Value is not null),
    ]).Value ?? "";

    public static string? KeyIn(string? seen) => QueryHelpers.ParseQuery(seen).GetValueOrDefault(KeyName);

    /// <summary>Whatever a POST does not say, the user is taken to have seen as it is now.</summary>
    public void ReadSeen(string? seen)
    {
        var digests = QueryHelpers.ParseQuery(seen);
        SeenVersion = digests.GetValueOrDefault(VersionName);
        foreach (var value in Values) value.Seen = (string?)digests.GetValueOrDefault(value.Field.Name) ?? value.Digest;
        foreach (var table in Tables)
        {
            table.Seen.Clear();
            foreach (var row in $"{digests.GetValueOrDefault(table.Field.Name)}".Split(' '))
            {
                if (row.Split(':') is [var key, var digest]) table.Seen[key] = digest;
            }
        }
    }

    private static string SeenIn(FormTable table) =>
        string.Join(' ', table.Seen.Select(row => $"{row.Key}:{row.Value}"));

    private static KeyValuePair<string, string?> Pair(string name, string? value) => new(name, value);
}

/// <summary>One field of a <see cref="RecordForm"/>.</summary>
internal sealed class FormValue(Field described, object? shown)
{
    public Field Field => described;

    /// <summary>The stored value, as its input holds it.</summary>
    public object? Shown { get; set; } = shown;

    public bool IsEditable { get; init; }

    /// <summary>False if the stored value breaks today's rules, so that the browser must not apply them.</summary>
    public bool IsChecked { get; init; } = true;

    public string Digest => PlainText.DigestOf(Shown);

    /// <summary>The digest of the value that the user first saw.</summary>
    public string Seen { get => field ?? Digest; set; }

    public bool IsPosted { get; set; }

    public object? Typed { get; set; }

    /// <summary>Set if the binder could not read what was typed, and has said why.</summary>
    public bool IsUnreadable { get; set; }

    /// <summary>What the input holds.</summary>
    public object? Current => IsPosted ? Typed : Shown;

    public bool IsChanged => IsPosted && (IsUnreadable || PlainText.DigestOf(Typed) != Seen);

    /// <summary>The records that were searched for without JavaScript.</summary>
    public List<Choice> Matches { get; set; } = [];
}

/// <summary>The rows of a <see cref="TableField"/> in a form.</summary>
internal sealed class FormTable(TableField described, RecordForm blank)
{
    public TableField Field => described;

    /// <summary>What a new row starts from.</summary>
    public RecordForm Blank => blank;

    /// <summary>Those that the form shows, in order.</summary>
    public List<RecordForm> Rows { get; set; } = [];

    /// <summary>
    /// The key and the digest of each row that the user first saw. Any that is not posted is removed.
    /// </summary>
    public Dictionary<string, string> Seen { get; } = [];

    /// <summary>The stored rows that the user has removed.</summary>
    public List<RecordForm> Removed { get; } = [];

    public bool IsEditable { get; init; }

    /// <summary>Set if a POST could not hold all the rows. None is then shown.</summary>
    public bool IsTooLong { get; init; }
}
