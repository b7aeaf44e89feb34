namespace UiKit.Admin;

/// <summary>Reads a record for a page, and holds the titles of the records that the page refers to.</summary>
internal sealed class Titles(AdminRequest request)
{
    /// <summary>Null stands for a record that the user may not view.</summary>
    private readonly Dictionary<(IKey Key, string Text), Choice?> _known = [];

    private Access Access => request.Access;

    /// <summary>
    /// The record and its own title, in one query with the titles of these references. Null if there is none.
    /// </summary>
    public async Task<(object Record, string Title)?> ReadAsync(
        Resource resource, string key, IEnumerable<Field> fields)
    {
        ReferenceField[] references =
        [
            .. fields.OfType<ReferenceField>().Where(each => Access.Sees(each) && each.Key.PrincipalKey.IsPrimaryKey()),
        ];
        var found = await request.RowWith(resource, key).Tracked().WithoutAutoIncludes().ValuesAsync(
            row =>
            [
                row,
                Access.TitleOf(resource, row),
                .. references.Select(each => Access.Through(each, row, target => Access.TitleOf(each.Target, target))),
            ],
            request.Aborted);
        if (found is not [[{ } record, var own, .. var titles], ..]) return null;

        foreach (var (reference, title) in references.Zip(titles))
        {
            if (reference.ShownIn(request, record) is not string text) continue;
            _known[(reference.Key.PrincipalKey, text)] = title is string known
                ? new(text, known == "" ? text : known, text)
                : null;
        }

        return (record, own is string name && !string.IsNullOrWhiteSpace(name) ? name : $"{resource.Singular} {key}");
    }

    /// <summary>Fetches those that are not known yet, with one query for each resource.</summary>
    public async Task LoadAsync(IEnumerable<(Field Field, object? Shown)> values)
    {
        var missing =
            from value in values
            where value is (ReferenceField, string)
            let reference = (ReferenceField)value.Field
            let text = (string)value.Shown!
            where !_known.ContainsKey((reference.Key.PrincipalKey, text))
            group (Field: reference, Text: text) by reference.Key.PrincipalKey;
        foreach (var same in missing.ToList())
        {
            var found = await new Lookup(request, same.First().Field).FindAsync(same.Select(each => each.Text));
            foreach (var (_, text) in same) _known[(same.Key, text)] = found.GetValueOrDefault(text);
        }
    }

    /// <summary>Null if the user may not view it. It must have been loaded.</summary>
    public Choice? Of(ReferenceField reference, string text) =>
        _known.GetValueOrDefault((reference.Key.PrincipalKey, text));
}
