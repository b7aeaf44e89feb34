namespace UiKit.Admin;

/// <summary>Lists the fields of a resource's form, in order.</summary>
/// <typeparam name="T">The entity type.</typeparam>
public sealed class AdminForm<T>
    where T : class
{
    private readonly List<FormEntry> _entries;
    private readonly ResourceSettings _resource;
    private readonly AdminSettings _admin;
    private readonly string? _section;

    internal AdminForm(List<FormEntry> entries, ResourceSettings resource, AdminSettings admin, string? section) =>
        (_entries, _resource, _admin, _section) = (entries, resource, admin, section);

    /// <summary>Adds the field of a property or a reference, or the fields of an owned or complex type.</summary>
    public AdminForm<T> Field(Expression<Func<T, object?>> property, Action<AdminField>? configure = null) =>
        FieldNamed(Names.PathOf(property), configure);

    /// <summary>Adds a field by its name, as for a shadow property.</summary>
    public AdminForm<T> FieldNamed(string name, Action<AdminField>? configure = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        configure?.Invoke(_resource.AddField(name, _admin));
        _entries.Add(new(name, _section));
        return this;
    }

    /// <summary>Adds every field that the form does not name elsewhere.</summary>
    public AdminForm<T> OtherFields()
    {
        _entries.Add(new(null, _section));
        return this;
    }

    /// <summary>Adds a value that the database computes. It is shown once the record has been saved.</summary>
    public AdminForm<T> Computed<TValue>(
        string label, Expression<Func<T, TValue>> value, Action<AdminField>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(value);
        _resource.Computed.Add(new(label, value));
        return FieldNamed(label, configure);
    }

    /// <summary>Adds a collection as rows that are edited with the record, and saved in the same transaction.</summary>
    /// <param name="collection">The collection navigation.</param>
    /// <param name="row">Lists the fields of a row. By default, they are those of the related resource's form.</param>
    public AdminForm<T> Table<TRow>(
        Expression<Func<T, IEnumerable<TRow>?>> collection, Action<AdminForm<TRow>>? row = null)
        where TRow : class
    {
        List<FormEntry>? fields = row is null ? null : [];
        row?.Invoke(new(fields!, _admin.For(typeof(TRow)), _admin, section: null));
        _entries.Add(new(Names.PathOf(collection), _section) { IsTable = true, Row = fields });
        return this;
    }

    /// <summary>Groups fields under a heading.</summary>
    public AdminForm<T> Section(string label, Action<AdminForm<T>> fields)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(label);
        ArgumentNullException.ThrowIfNull(fields);
        fields(new(_entries, _resource, _admin, label));
        return this;
    }
}
