using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace UiKit.Admin;

/// <summary>The values of one record, with its owned types, before and after a save.</summary>
internal sealed class RecordChange(Resource resource, Dictionary<IProperty, object?>? before)
{
    public Resource Resource => resource;

    /// <summary>Null if the record is new.</summary>
    public Dictionary<IProperty, object?>? Before { get; } = before;

    /// <summary>Null if the record has been deleted.</summary>
    public Dictionary<IProperty, object?>? After { get; set; } = before;

    public AdminOperation Operation =>
        Before is null ? AdminOperation.Create : After is null ? AdminOperation.Delete : AdminOperation.Edit;

    public static Dictionary<IProperty, object?> ValuesOf(IEnumerable<EntityEntry> entries, bool isOriginal)
    {
        Dictionary<IProperty, object?> values = [];
        foreach (var entry in entries)
        {
            foreach (var property in entry.Metadata.GetFlattenedProperties())
            {
                var value = entry.Property(property);
                values[property] = isOriginal ? value.OriginalValue : value.CurrentValue;
            }
        }

        return values;
    }

    /// <summary>Null if there is no such record, or the properties refer to none.</summary>
    public static string? KeyIn(Dictionary<IProperty, object?>? values, IEnumerable<IProperty> parts, RecordKey? key) =>
        values is null ? null : key?.TextOf(parts.Select(part => values.GetValueOrDefault(part)));

    public string? OwnKey => KeyIn(After ?? Before, resource.Key?.Properties ?? [], resource.Key);

    /// <summary>The fields whose values differ. A secret, and a value without a text, are only named.</summary>
    public FieldChanges Compare()
    {
        FieldChanges changes = [];
        foreach (var field in resource.Fields.OfType<InputField>())
        {
            if (field is ValueField { Property: var own } && (Versions.IsOpaque(own) || IsInKey(own))) continue;

            if (field is ValueField { Stored.IsPlain: false } or UploadField or { IsSecret: true })
            {
                if (field.Properties.Any(IsChanged)) changes[field.Name] = null;
                continue;
            }

            var (old, now) = (TextOf(field, Before), TextOf(field, After));
            if (old != now) changes[field.Name] = [old, now];
        }

        return changes;
    }

    private static string? TextOf(InputField field, Dictionary<IProperty, object?>? values) => field switch
    {
        ReferenceField reference => KeyIn(values, reference.Properties, reference.TargetKey),
        ValueField value => value.Stored.ToPlain(values?.GetValueOrDefault(value.Property)) switch
        {
            null => null,
            DateTime { Kind: DateTimeKind.Local } time when value.IsInstant => PlainText.Of(time.ToUniversalTime()),
            var plain => PlainText.Of(plain),
        },
        _ => null,
    };

    /// <summary>The entry has the key already.</summary>
    private bool IsInKey(IProperty property) => resource.Key?.Properties is [var only] && only == property;

    private bool IsChanged(IProperty property)
    {
        var (old, now) = (Before?.GetValueOrDefault(property), After?.GetValueOrDefault(property));
        return old is null || now is null ? old != now : !property.GetValueComparer().Equals(old, now);
    }
}
