using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace UiKit.Data;

/// <summary>
/// Converts between a value as it is stored and as its editor shows it: cents, and the user's time zone.
/// </summary>
internal sealed class EditedValue
{
    private readonly RowExpression _value;
    private readonly GridContext _context;
    private readonly TimeZoneInfo? _zone;
    private readonly bool _isInCents;

    public EditedValue(ColumnInUse column, GridContext context)
    {
        var (editor, provider) = (column.Declared.Editor!, context.Service<IModelMetadataProvider>());
        (_value, _context) = (editor.Value, context);
        _isInCents = editor.Choices is null && column.Format.IsInCents;
        _zone = editor.Choices is null && _value.Kind == ValueKind.Moment ? column.Format.Zone : null;
        Stored = _value.Property is null ? provider.GetMetadataForType(_value.Given.Type) : _value.MetadataIn(provider);

        var hasOffset = _value.Type == typeof(DateTimeOffset) && _zone is not null;
        var type = _isInCents ? typeof(decimal) : hasOffset ? typeof(DateTime) : null;
        Shown = type is null ? Stored : provider.GetMetadataForType(Stored.IsRequired ? type : type.OrNull());
    }

    /// <summary>That of the property.</summary>
    public ModelMetadata Stored { get; }

    /// <summary>That of the editor's field.</summary>
    public ModelMetadata Shown { get; }

    public object? ToShown(object? stored) => stored switch
    {
        null => null,
        DateTime time when _zone is not null => Local(time.Kind == DateTimeKind.Local ? time.ToUniversalTime() : time),
        DateTimeOffset time when _zone is not null => Local(time.UtcDateTime),
        _ => _isInCents ? Convert.ToDecimal(stored, null) * 0.01m : stored,
    };

    /// <summary>A value that would not be stored exactly gives an error.</summary>
    public (object? Value, string? Error) ToStored(object? shown, object? original, Storage storage)
    {
        var (value, error) = shown switch
        {
            decimal amount when _isInCents => InCents(amount),
            DateTime time when _zone is not null => InUtc(time, original),
            _ => (shown, null),
        };
        return (value, error ?? ColumnErrorFor(value, storage));
    }

    private DateTime Local(DateTime utc) =>
        DateTime.SpecifyKind(TimeZoneInfo.ConvertTimeFromUtc(utc, _zone!), DateTimeKind.Unspecified);

    private (object?, string?) InCents(decimal amount)
    {
        if (decimal.Round(amount, 2) != amount) return (null, _context.Localize("Decimal places allowed: {0}.", 2));
        var fits = Math.Abs(amount) < decimal.MaxValue / 100;
        var cents = fits ? Scalars.Read(_value.Type, Scalars.TextOf(decimal.Truncate(amount * 100))) : null;
        return (cents, cents is null ? _context.Localize("Too large") : null);
    }

    private (object?, string?) InUtc(DateTime typed, object? original)
    {
        const string Unclear = "The clocks change at this time, so it is unclear. Choose another time.";
        var local = DateTime.SpecifyKind(typed, DateTimeKind.Unspecified);
        if (_zone!.IsInvalidTime(local) || _zone.IsAmbiguousTime(local)) return (null, _context.Localize(Unclear));
        var utc = TimeZoneInfo.ConvertTimeToUtc(local, _zone);

        // A time past either end of the calendar is moved to that end.
        if ((utc == DateTime.MinValue || utc == DateTime.MaxValue) && utc != local)
        {
            return (null, _context.Localize("Something that was sent is not valid."));
        }

        if (_value.Type == typeof(DateTime)) return (utc, null);
        return (new DateTimeOffset(utc).ToOffset((original as DateTimeOffset?)?.Offset ?? TimeSpan.Zero), null);
    }

    /// <summary>The EF Core model may set a length or a precision that no attribute has.</summary>
    private string? ColumnErrorFor(object? value, Storage storage)
    {
        if (storage.Find(_value.Given) is not { } column) return null;
        if (value is string text && text.Length > column.MaxLength)
        {
            return _context.Localize("Use at most {0} characters.", column.MaxLength!);
        }

        if (value is not decimal number) return null;
        if (column.Nearest(number, storage.Model!.IsSqlite) is not { } nearest) return _context.Localize("Too large");
        return nearest == number ? null : _context.Localize("This would be rounded to {0}. Use fewer digits.", nearest);
    }
}
