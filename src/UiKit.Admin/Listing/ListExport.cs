using UiKit.Data;

namespace UiKit.Admin;

/// <summary>What a list's export would have for some records, so that an import can leave such cells alone.</summary>
/// <param name="Columns">Every column that the user could export.</param>
/// <param name="ReadAsync">Fetches those columns' values, by the text of each record's key.</param>
internal sealed record ListExport(
    List<ExportedColumn> Columns, Func<IQueryable, Task<Dictionary<string, object?[]>>> ReadAsync);

/// <param name="Column">The grid's column.</param>
/// <param name="Place">Its place among the values of a record.</param>
/// <param name="Field">The field whose very value it has; null if it has any other.</param>
/// <param name="Kind">The form in which it has that.</param>
internal sealed record ExportedColumn(GridExportColumn Column, int Place, InputField? Field, TargetKind Kind)
{
    public string Label => Column.Label;
}

/// <summary>The columns that name a record in the export of an importable resource.</summary>
internal static class ExportedKey
{
    /// <summary>A field of its own serves if its export is exact. That of a time is only to the second.</summary>
    public static IEnumerable<ImportTarget> PartsOf(Resource resource, AdminWords words)
    {
        foreach (var property in resource.Key!.Properties)
        {
            var own = resource.Fields.OfType<ValueField>().FirstOrDefault(field => field.Property == property);
            var field = own ?? new(resource, [], property);
            var (label, type) = (field.LabelFor(words), field.Stored.Plain);
            var isExact = field.Stored.IsInteger || type.IsEnum || type == typeof(string) || type == typeof(Guid)
                || type == typeof(DateOnly);
            var needsSuffix = own is not null || Names.WithoutId(property.Name) == property.Name;
            yield return own is not null && isExact
                ? new(field, TargetKind.Value, label)
                : new(field, TargetKind.ExactKey, needsSuffix ? $"{label} ({words.Localize("Key")})" : label);
        }
    }
}

/// <summary>Collects an export's rows by their last column, in place of writing them.</summary>
internal sealed class RowCollector() : GridExporter("rows", "text/plain")
{
    public Dictionary<string, object?[]> Rows { get; } = [];

    public override async Task WriteAsync(GridExport export)
    {
        while (await export.ReadRowAsync() is { } row) Rows[(string)row[^1]!] = row;
    }
}
