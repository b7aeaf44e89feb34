using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace UiKit.Admin;

/// <summary>
/// What a property's column holds. A type of the app's own, such as a typed id, is shown and typed as the plain value
/// that its converter stores.
/// </summary>
internal sealed partial class StoredType
{
    private static readonly Type[] PlainTypes =
        [typeof(Guid), typeof(DateTimeOffset), typeof(DateOnly), typeof(TimeOnly), typeof(TimeSpan), typeof(Uri)];

    private readonly IProperty _property;
    private readonly RelationalTypeMapping? _mapping;

    public StoredType(IProperty property)
    {
        (_property, _mapping) = (property, property.FindRelationalTypeMapping());
        var own = property.ClrType.Underlying();
        var isList = own != typeof(string) && own.IsAssignableTo(typeof(System.Collections.IEnumerable));
        IsConverted = !IsPlainType(own) && !isList && Converter is not null;
        Plain = IsConverted ? Converter!.ProviderClrType.Underlying() : own;
    }

    /// <summary>Never a nullable struct.</summary>
    public Type Plain { get; }

    /// <summary>Whether <see cref="Plain"/> is not the property's own type.</summary>
    public bool IsConverted { get; }

    /// <summary>Whether a field can hold it.</summary>
    public bool IsPlain => IsPlainType(Plain);

    public bool IsInteger => !Plain.IsEnum && Type.GetTypeCode(Plain) is >= TypeCode.SByte and <= TypeCode.UInt64;

    public bool IsNumber => !Plain.IsEnum && Type.GetTypeCode(Plain) is >= TypeCode.SByte and <= TypeCode.Decimal;

    public ValueConverter? Converter => _mapping?.Converter;

    /// <summary>Such as "numeric(10,2)".</summary>
    public string Column => _mapping?.StoreType ?? "";

    /// <summary>Whether the database holds the very text, in a column that it can search.</summary>
    public bool IsText => Plain == typeof(string) && Converter is null && !NotText().IsMatch(Column);

    /// <summary>Whether the column holds an instant, and not a time on some clock.</summary>
    public bool HasTimeZone => WithTimeZone().IsMatch(Column);

    public int? MaxLength =>
        (_property.GetMaxLength() ?? SizeAt(1, TextColumn())) is > 0 and var length ? length : null;

    /// <summary>The digits of a decimal column in all, and after the point.</summary>
    public (int Precision, int Scale)? Digits => (_property.GetPrecision() ?? SizeAt(1, DecimalColumn())) is { } all
        ? (all, _property.GetScale() ?? SizeAt(2, DecimalColumn()) ?? 0)
        : Column.Contains("money", StringComparison.OrdinalIgnoreCase) ? (19, IsPostgres ? 2 : 4) : null;

    /// <summary>
    /// Whether the column holds decimals, even if the property is a double, as a scaffold from SQLite has it.
    /// </summary>
    public bool IsDecimalColumn => DecimalColumn().IsMatch(Column);

    private bool IsPostgres => _mapping?.GetType().Namespace?.StartsWith("Npgsql", StringComparison.Ordinal) == true;

    /// <summary>Whether it is how a converter or a constructor refuses a value.</summary>
    public static bool IsRefusal(Exception error) => error is not (OperationCanceledException or OutOfMemoryException);

    public object? ToPlain(object? value) =>
        IsConverted && value is not null ? Converter!.ConvertToProvider(value) : value;

    /// <summary>The property's value. It throws whatever the app's converter does.</summary>
    public object? FromPlain(object? plain)
    {
        if (IsConverted && plain is not null) return Converter!.ConvertFromProvider(plain);

        // PostgreSQL refuses a kind that does not suit the column.
        return plain switch
        {
            DateTime time when HasTimeZone => DateTime.SpecifyKind(time, DateTimeKind.Utc),
            DateTime time when IsPostgres => DateTime.SpecifyKind(time, DateTimeKind.Unspecified),
            DateTimeOffset time when IsPostgres && HasTimeZone => time.ToUniversalTime(),
            _ => plain,
        };
    }

    /// <summary>The property's value from its <see cref="PlainText"/>; null if there is none.</summary>
    public object? Read(string text)
    {
        try
        {
            return FromPlain(PlainText.Read(Plain, text));
        }
        catch (Exception error) when (IsRefusal(error))
        {
            return null;
        }
    }

    /// <summary>The plain value in a query.</summary>
    public Expression PlainOf(Expression value) =>
        IsConverted ? value.As(typeof(object)).As(_property.IsNullable ? Plain.OrNull() : Plain) : value;

    private static bool IsPlainType(Type type) =>
        Type.GetTypeCode(type) != TypeCode.Object || PlainTypes.Contains(type);

    [GeneratedRegex("^(jsonb?|xml|uuid|uniqueidentifier|ntext|ltree|tsvector|inet)$", RegexOptions.IgnoreCase)]
    private static partial Regex NotText();

    [GeneratedRegex(@"^timestamptz|^timestamp.* with time zone|^datetimeoffset", RegexOptions.IgnoreCase)]
    private static partial Regex WithTimeZone();

    [GeneratedRegex(@"char[a-z0-9 ]*\(\s*([0-9]{1,9})\s*\)", RegexOptions.IgnoreCase)]
    private static partial Regex TextColumn();

    [GeneratedRegex(@"^(?:decimal|numeric)\s*\(\s*([0-9]{1,4})\s*(?:,\s*([0-9]{1,4})\s*)?\)", RegexOptions.IgnoreCase)]
    private static partial Regex DecimalColumn();

    private int? SizeAt(int group, Regex pattern) => pattern.Match(Column).Groups[group] is { Success: true } size
        ? int.Parse(size.Value, CultureInfo.InvariantCulture)
        : null;
}
