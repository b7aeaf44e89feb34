using Microsoft.AspNetCore.Mvc.Rendering;

namespace UiKit.Admin;

/// <summary>The records of a resource as choices, within the user's scope. It never reads the whole table.</summary>
/// <param name="request">The user.</param>
/// <param name="target">The resource.</param>
/// <param name="key">The key whose text is a choice's value.</param>
internal sealed class Lookup(AdminRequest request, Resource target, RecordKey key)
{
    /// <summary>One more than a combobox shows, so that it asks the user to keep typing.</summary>
    private const int MostMatches = 101;

    public Lookup(AdminRequest request, ReferenceField reference)
        : this(request, reference.Target, reference.TargetKey)
    {
    }

    private Access Access => request.Access;

    /// <summary>The shortest titles come first, so one that is typed in full is always found.</summary>
    public Task<List<Choice>> SearchAsync(string words)
    {
        var rows = Access.Rows(target);
        var title = Trees.Lambda(target.Type.ClrType, row => Access.TitleOf(target, row));
        var matches = string.IsNullOrWhiteSpace(words)
            ? rows.OrderBy(row => [title.For(row)])
            : target.Search(rows, title, words, request)
                .OrderBy(row => [Expression.Property(title.For(row), nameof(string.Length)), title.For(row)]);
        return ReadAsync(matches.Take(MostMatches));
    }

    /// <summary>Those of the keys that the user may view, by the text that each was asked for with.</summary>
    public async Task<Dictionary<string, Choice>> FindAsync(IEnumerable<string?> texts)
    {
        var asked = texts.OfType<string>().Distinct()
            .Select(text => (Text: text, Key: key.Read(text)))
            .Where(each => each.Key is not null);
        Dictionary<string, Choice> found = [];
        foreach (var some in asked.Chunk(Queries.MostKeysAtOnce))
        {
            var choices = await ReadAsync(
                Access.Rows(target).Where(row => key.IsAmong(row, some.Select(each => each.Key!))));
            var byValue = choices.ToLookup(choice => Loosely(choice.Value), StringComparer.OrdinalIgnoreCase);
            foreach (var (text, values) in some)
            {
                var exact = key.TextOf(values!)!;
                var match = byValue[Loosely(exact)].FirstOrDefault(choice => choice.Value == exact);

                // Only the database knows whether its collation takes "ABC " for "abc".
                if (match is null && byValue.Contains(Loosely(exact)))
                {
                    var alike = await ReadAsync(Access.Rows(target).Where(row => key.IsAmong(row, [values!])));
                    match = alike.FirstOrDefault();
                }

                if (match is not null) found[text] = match;
            }
        }

        return found;
    }

    public Task<List<Choice>> ReadAsync(IQueryable rows) => ReadAsync(rows, target.Key ?? key);

    private static string Loosely(string key) => key.Replace("~20", " ", StringComparison.Ordinal).TrimEnd();

    private async Task<List<Choice>> ReadAsync(IQueryable rows, RecordKey primary)
    {
        var found = await rows.ValuesAsync(
            row => [Access.TitleOf(target, row), .. key.PartsOf(row), .. primary.PartsOf(row)], request.Aborted);
        return found.ConvertAll(values =>
        {
            var (value, own) = (key.TextOf(values[1..])!, primary.TextOf(values[(1 + key.Properties.Count)..])!);
            return new Choice(value, values[0] is string { Length: > 0 } title ? title : value, own);
        });
    }
}

/// <param name="Value">The text of the key that a reference holds.</param>
/// <param name="Title">The record's title.</param>
/// <param name="Key">The text of the record's primary key.</param>
internal sealed record Choice(string Value, string Title, string Key)
{
    /// <summary>Records with the same title are told apart by their keys.</summary>
    public static List<SelectListItem> ItemsOf(IEnumerable<Choice> choices)
    {
        var byTitle = choices.DistinctBy(choice => choice.Value).ToLookup(choice => choice.Title);
        return
        [
            .. from same in byTitle
               from choice in same
               select new SelectListItem(
                   same.Count() > 1 ? $"{choice.Title} (#{choice.Key})" : choice.Title, choice.Value),
        ];
    }
}
