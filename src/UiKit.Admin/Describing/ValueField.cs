using System.ComponentModel.DataAnnotations;
using UiKit.Controls;

namespace UiKit.Admin;

/// <summary>A scalar property.</summary>
internal sealed class ValueField(Resource resource, IPropertyBase[] owners, IProperty property)
    : InputField(resource, owners, property.Name, property)
{
    public IProperty Property => property;

    public IPropertyBase[] Path { get; } = [.. owners, property];

    public StoredType Stored { get; } = new(property);

    public override IReadOnlyList<IProperty> Properties => [property];

    public override bool IsRequired => Attribute<RequiredAttribute>() is { } rule
        ? !(rule.AllowEmptyStrings && Stored.Plain == typeof(string))
        : !property.IsNullable;

    /// <summary>Such a secret can be set, though it is never shown.</summary>
    public bool IsPassword => Has(DataType.Password) && Stored.Plain == typeof(string) && Settings.IsSecret != false;

    public override bool IsSecret => Settings.IsSecret ?? (Has(DataType.Password) || HasSecretName);

    public override bool IsHidden => base.IsHidden || (IsSecret && !IsPassword) || Versions.IsOpaque(property)
        || (IsDiscriminator && Resource.Descendants.Length == 0);

    public bool IsDiscriminator => property == Resource.Type.FindDiscriminatorProperty();

    /// <summary>Whether the database supplies a value if an insert has none.</summary>
    public bool HasDefault => !property.IsKey() && property.ValueGenerated == ValueGenerated.OnAdd;

    /// <summary>
    /// Whether it is an integer key that nothing generates, so that the admin can supply the next one.
    /// </summary>
    public bool TakesNextNumber => Stored is { IsInteger: true, IsConverted: false } && Owners.Length == 0
        && Resource.Key?.Properties is [var only] && only == property
        && property.ValueGenerated == ValueGenerated.Never;

    /// <summary>Whether it is a day that is stored in a <see cref="DateTime"/>.</summary>
    public bool IsDay => Stored.Plain == typeof(DateTime)
        && (Has(DataType.Date) || Stored.Column.Equals("date", StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether users see it in their own time zone.</summary>
    public bool IsInstant => Stored.Plain == typeof(DateTimeOffset)
        ? Settings.IsInstant ?? true
        : Stored.Plain == typeof(DateTime) && !IsDay
            && (Settings.IsInstant ?? (Stored.HasTimeZone || Resource.Catalog.Settings.StoresTimesInUtc));

    public bool IsMultiline => Settings.IsMultiline || Has(DataType.MultilineText) || Has(DataType.Html)
        || Stored.MaxLength >= 1000 || Markup is not null;

    /// <summary>Null unless it holds rich text.</summary>
    public UiMarkupAttribute? Markup => property.ClrType == typeof(string) ? Attribute<UiMarkupAttribute>() : null;

    /// <summary>SQLite cannot compare some types, and no database can sort JSON.</summary>
    public bool IsComparable => Stored.Plain == typeof(string)
        ? Stored.IsText || Stored.Converter is not null
        : Stored.IsPlain
            && !(Resource.Catalog.IsSqlite && IsOpaqueToSqlite(Stored.Converter?.ProviderClrType ?? Stored.Plain));

    /// <summary>The type of its input's value. It is never a nullable struct.</summary>
    public Type ShownType => Stored.Plain == typeof(DateTimeOffset) ? typeof(DateTime) : Stored.Plain;

    protected override string OwnLabel => IsDiscriminator ? "Type" : base.OwnLabel;

    /// <summary>A key is in every URL of its record.</summary>
    private bool HasSecretName => !property.IsPrimaryKey() && Sensitive.IsSecret(property, Stored.Plain);

    public override bool CanBeSet(bool isNew) =>
        Stored.IsPlain && !IsDeclaredReadOnly && !IsDiscriminator && !Versions.IsVersion(property)
        && CanBeWritten(property, isNew)
        && !(property.IsKey() && property.ValueGenerated != ValueGenerated.Never)
        && (property.IsInClass() || Owners.Length == 0);

    public Expression ValueIn(Expression row) => OwnerIn(row).Read(property);

    public override object? ShownIn(AdminRequest request, object record) =>
        IsSecret ? null : ToShown(Members.Get(request.Db, record, Path), request.Zone);

    public object? ToShown(object? value, TimeZoneInfo zone) => Stored.ToPlain(value) switch
    {
        DateTime time when IsInstant => OnClock(time.Kind == DateTimeKind.Local ? time.ToUniversalTime() : time, zone),
        DateTime time => DateTime.SpecifyKind(time, DateTimeKind.Unspecified),
        DateTimeOffset time => IsInstant ? OnClock(time.UtcDateTime, zone) : time.DateTime,
        var other => other,
    };

    /// <summary>The property's value for what was typed, or why there is none.</summary>
    /// <param name="typed">The bound value.</param>
    /// <param name="original">The value that it replaces, whose offset a time keeps.</param>
    /// <param name="request">The user.</param>
    public (object? Value, string? Error) FromShown(object? typed, object? original, AdminRequest request)
    {
        const string Unclear = "The clocks change at this time, so it is unclear. Choose another time.";
        if (typed is "") typed = IsRequired || property.IsNullable ? null : "";

        var zone = request.Zone;
        if (typed is DateTime { Kind: DateTimeKind.Unspecified } local && IsInstant
            && (zone.IsInvalidTime(local) || zone.IsAmbiguousTime(local)))
        {
            return (null, request.Words.Localize(Unclear));
        }

        try
        {
            return (Stored.FromPlain(typed is DateTime time ? ToStored(time, original, zone) : typed), null);
        }
        catch (Exception error) when (StoredType.IsRefusal(error))
        {
            return (null, request.Words.Localize("The supplied value is invalid for {0}.", LabelFor(request.Words)));
        }
    }

    private static bool IsOpaqueToSqlite(Type type) =>
        type.Underlying() is var plain
            && (plain == typeof(DateTimeOffset) || plain == typeof(TimeSpan) || plain == typeof(ulong));

    private static DateTime OnClock(DateTime utc, TimeZoneInfo zone) =>
        DateTime.SpecifyKind(TimeZoneInfo.ConvertTimeFromUtc(utc, zone), DateTimeKind.Unspecified);

    private bool Has(DataType type) => Attributes.OfType<DataTypeAttribute>().Any(each => each.DataType == type);

    private object ToStored(DateTime typed, object? original, TimeZoneInfo zone)
    {
        // A posted offset has made it a time on the server's clock.
        var isOnUsersClock = typed.Kind == DateTimeKind.Unspecified;
        var time = !isOnUsersClock
            ? typed.ToUniversalTime()
            : IsInstant ? TimeZoneInfo.ConvertTimeToUtc(typed, zone) : typed;
        if (Stored.Plain == typeof(DateTime)) return time;

        var offset = (Stored.ToPlain(original) as DateTimeOffset?)?.Offset ?? TimeSpan.Zero;
        return time.Kind == DateTimeKind.Utc
            ? new DateTimeOffset(time).ToOffset(offset)
            : new DateTimeOffset(time, offset);
    }
}
