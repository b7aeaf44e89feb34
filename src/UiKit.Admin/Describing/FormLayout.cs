namespace UiKit.Admin;

/// <summary>The fields of a form in order, each with the heading above it.</summary>
internal sealed class FormLayout(IEnumerable<(Field Field, string? Section)> places)
{
    private static readonly List<FormEntry> AllFields = [new(null, null)];

    public (Field Field, string? Section)[] Places { get; } = [.. places];

    public TableField[] Tables => field ??= [.. Places.Select(place => place.Field).OfType<TableField>()];

    /// <summary>A derived type that has no form of its own adds its fields to its base type's.</summary>
    public static FormLayout Of(Resource resource)
    {
        var declaring = Array.FindLast(resource.Lineage, each => each.Own.Form is not null);
        var added = resource.Fields.Where(field => declaring?.Fields.All(other => other.Name != field.Name) == true);
        List<FormEntry> entries =
        [
            .. declaring?.Own.Form ?? AllFields,
            .. added.Select(field => new FormEntry(field.Name, null)),
        ];
        return new(Expand(entries, resource));
    }

    /// <summary>Without the reference to the parent, and without a key that the admin can supply.</summary>
    public static FormLayout OfRow(TableField table, List<FormEntry>? entries) => new(
        from place in entries is null ? table.Rows.Form.Places : Expand(entries, table.Rows)
        where place.Field is InputField input && input.Properties.Except(table.Navigation.ForeignKey.Properties).Any()
        where entries is not null || place.Field is not (UploadField or ValueField { TakesNextNumber: true })
        select place.Field is UploadField ? throw NoUploadsInRows(place.Field) : place);

    public bool Has(Field field) => Array.Exists(Places, place => place.Field == field);

    public string? SectionOf(Field field) => Array.Find(Places, place => place.Field == field).Section ?? field.Section;

    private static InvalidOperationException NoUploadsInRows(Field field) => new(
        $"{field.Resource.Type.ShortName()}.{field.Name} is a file, which the row of a Table cannot have. " +
        "Leave it out of the row, and edit it on the row's own page.");

    private static bool IsGeneratedKey(Field field) =>
        field is ValueField { Property: var property } && property.IsPrimaryKey()
            && property.ValueGenerated != ValueGenerated.Never;

    private static IEnumerable<(Field Field, string? Section)> Expand(List<FormEntry> entries, Resource resource)
    {
        Field[] NamedBy(FormEntry entry) =>
            entry.Name is null ? [] : FieldFinder.Named(entry.Name, resource.Fields, resource);
        var others = resource.Fields.Except(entries.SelectMany(NamedBy))
            .Where(field => field is not ComputedField && !IsGeneratedKey(field));
        var places =
            from entry in entries
            from field in entry.Name is null ? others : NamedBy(entry)
            select (Field: field, Section: entry.Section ?? field.Section);
        return places.DistinctBy(place => place.Field);
    }
}
