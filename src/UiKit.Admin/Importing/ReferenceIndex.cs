using System.Text;
using System.Text.RegularExpressions;

namespace UiKit.Admin;

/// <summary>Finds the records that cells refer to, within the user's scope and without a query for each row.</summary>
/// <param name="reference">The reference.</param>
/// <param name="rowCount">The number of rows in the file.</param>
/// <param name="request">The user.</param>
internal sealed partial class ReferenceIndex(ReferenceField reference, int rowCount, AdminRequest request)
{
    /// <summary>A small table's titles are read once, and a large one is searched for each batch of rows.</summary>
    private const int AlwaysHeld = 50_000, MostHeld = 250_000;

    /// <summary>The longer the file, the more a large table is worth reading once.</summary>
    private const int HeldForEachRow = 50;

    private const int MostTitlesAtOnce = 1000;

    private readonly StoredType _keyType = new(reference.TargetKey.Properties[0]);
    private readonly Lookup _lookup = new(request, reference);
    private readonly Dictionary<string, Choice> _byKey = [];
    private readonly Dictionary<string, List<Choice>> _byTitle = new(StringComparer.OrdinalIgnoreCase);
    private bool? _isWhole;

    /// <summary>Whether the import itself adds records that later rows may refer to.</summary>
    public bool IsSelfReference => reference.Target.IsRelatedTo(reference.Resource);

    private IQueryable Rows => request.Access.Rows(reference.Target);

    public static bool IsTitleOf(Choice? record, string text) =>
        record is not null && Fold(record.Title).Equals(Fold(text), StringComparison.OrdinalIgnoreCase);

    /// <summary>Readies the index for the cells of one batch.</summary>
    public async Task LoadAsync(IEnumerable<string> texts)
    {
        if (_isWhole is null)
        {
            var most = Math.Clamp(rowCount * HeldForEachRow, AlwaysHeld, MostHeld);
            _isWhole = !IsSelfReference && await Rows.CountAsync(request.Aborted) <= most;
            if (_isWhole.Value) Add(await _lookup.ReadAsync(Rows));
        }

        if (_isWhole.Value) return;

        _byKey.Clear();
        _byTitle.Clear();
        string[] wanted = [.. texts.Where(text => text != "" && !text.Contains('\0', StringComparison.Ordinal)).Distinct()];
        await LoadKeysAsync(wanted
            .SelectMany(text => new[] { KeyTextOf(text), KeyInTitle().Match(text).Groups[2].Value })
            .Where(MayBeKey));

        // An index can find the exact titles. SQLite lowers only A to Z.
        await LoadTitlesAsync(wanted, title => title);
        var others = wanted.Except(_byKey.Values.Select(record => record.Title)).ToList();
        await LoadTitlesAsync(others.SelectMany(text => new[] { text.ToLowerInvariant(), LoweredAscii(text) }), Lowered);
    }

    /// <summary>Adds these records, if the user may view them.</summary>
    public async Task LoadKeysAsync(IEnumerable<string?> keys)
    {
        if (_isWhole == true) return;
        Add((await _lookup.FindAsync(keys.Where(key => key is not (null or "") && !_byKey.ContainsKey(key)))).Values);
    }

    /// <summary>Null if the user may not view it.</summary>
    public Choice? WithKey(string? key) => key is null ? null : _byKey.GetValueOrDefault(key);

    /// <summary>Every record that the text may mean. An exact title excludes those that are only alike.</summary>
    public List<Choice> Find(string text, TargetKind kind)
    {
        List<Choice> byKey = WithKey(KeyTextOf(text)) is { } keyed ? [keyed] : [];
        if (kind == TargetKind.ReferenceKey) return byKey;

        var alike = _byTitle.GetValueOrDefault(Fold(text)) ?? [];
        var byTitle = alike.Count > 1 && alike.FindAll(record => record.Title == text) is [_, ..] exact ? exact : alike;
        if (byTitle.Count + byKey.Count > 0) return byKey.Count == 0 ? byTitle : [.. byTitle.Union(byKey)];

        // As a combobox tells apart records that have the same title.
        var parts = KeyInTitle().Match(text).Groups;
        return WithKey(parts[2].Value) is { } named && IsTitleOf(named, parts[1].Value) ? [named] : [];
    }

    /// <summary>The one record that the text means, or why there is none.</summary>
    public (Choice? Record, string? Error) Resolve(string text, TargetKind kind)
    {
        const string Several = "Several records match “{0}”. Add the key of one, as in “{1}”.";
        var found = Find(text, kind);
        if (found is [var only]) return (only, null);

        var titled = found.OrderBy(record => !IsTitleOf(record, text)).ThenBy(record => record.Value, StringComparer.Ordinal);
        return (null, titled.FirstOrDefault() is { } first
            ? request.Words.Localize(Several, CellText.Short(text), $"{first.Title} (#{first.Value})")
            : request.Words.Localize("No record matches “{0}”.", CellText.Short(text)));
    }

    private static MethodCallExpression Lowered(Expression title) =>
        Expression.Call(Expression.Call(title, nameof(string.Trim), null), nameof(string.ToLower), null);

    private static string LoweredAscii(string text) =>
        string.Concat(text.Select(letter => char.IsAscii(letter) ? char.ToLowerInvariant(letter) : letter));

    private static string Fold(string title) =>
        CellText.Normalized(OddSpaces().Replace(CellText.Clean(title), " "), NormalizationForm.FormC);

    [GeneratedRegex(@"\s{2,}|[^\S ]")]
    private static partial Regex OddSpaces();

    [GeneratedRegex(@"^(.*) \(#([^\s()]+)\)\z", RegexOptions.Singleline)]
    private static partial Regex KeyInTitle();

    /// <summary>The text that the key would have, if this were one.</summary>
    private string KeyTextOf(string text) => reference.Properties.Count > 1
        ? text
        : RecordKey.Escape(_keyType.Plain == typeof(Guid) && Guid.TryParse(text, out var guid) ? PlainText.Of(guid) : text);

    /// <summary>Parsing a title as a key would cost an exception.</summary>
    private bool MayBeKey(string text) => _keyType switch
    {
        _ when reference.Properties.Count > 1 => true,
        { IsInteger: true } => text.TrimStart('-').All(char.IsAsciiDigit),
        _ => _keyType.Plain != typeof(Guid) || Guid.TryParse(text, out _),
    };

    private async Task LoadTitlesAsync(IEnumerable<string> titles, Func<Expression, Expression> form)
    {
        foreach (var some in titles.Distinct().Select(title => new object?[] { title }).Chunk(MostTitlesAtOnce))
        {
            var rows = Rows.Where(row => Trees.IsAmong([form(request.Access.TitleOf(reference.Target, row))], some));
            Add(await _lookup.ReadAsync(rows));
        }
    }

    private void Add(IEnumerable<Choice> records)
    {
        foreach (var record in records.Where(record => _byKey.TryAdd(record.Value, record)))
        {
            var title = Fold(record.Title);
            _byTitle.TryAdd(title, []);
            _byTitle[title].Add(record);
        }
    }
}
