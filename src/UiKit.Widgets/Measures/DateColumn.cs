using System.ComponentModel.DataAnnotations;
using System.Linq.Expressions;
using System.Reflection;
using UiKit.Data;

namespace UiKit.Widgets;

/// <summary>
/// Compares a measure's date with the user's days. Each boundary is computed here and sent as a parameter, so the
/// database needs no time zones.
/// </summary>
internal sealed class DateColumn
{
    private readonly TimeZoneInfo? _zone;
    private readonly DateTimeKind _kind;

    public DateColumn(MeasureDefinition measure, Expression value, TimeZoneInfo zone)
    {
        var given = measure.Date!;
        var column = Storage.Of(measure.Rows).Find(given.Body)?.StoreType.ToLowerInvariant() ?? "";
        var dataType = (given.Body as MemberExpression)?.Member.GetCustomAttribute<DataTypeAttribute>()?.DataType;
        var isDay = column == "date" || (dataType == DataType.Date && value.Type.Underlying() == typeof(DateTime));
        var isInstant = !measure.IsZoneless && (measure.Rules.IsInstant(given) ?? !isDay);
        (Value, _zone) = (value.As(value.Type.OrNull()), isInstant ? zone : null);

        // Npgsql takes only the kind that the column has.
        var hasZone = column.EndsWith(" with time zone", StringComparison.Ordinal) || column == "timestamptz";
        var lacksZone = !hasZone && (column == "date" || column.StartsWith("timestamp", StringComparison.Ordinal));
        _kind = hasZone || (isInstant && !lacksZone) ? DateTimeKind.Utc : DateTimeKind.Unspecified;
    }

    /// <summary>It has a nullable type.</summary>
    public Expression Value { get; }

    public Expression IsIn(DayRange days) => Expression.AndAlso(
        Expression.GreaterThanOrEqual(Value, StartOf(days.First)),
        days.Last == DateOnly.MaxValue ? Expression.Constant(true) : IsBefore(days.Last.AddDays(1)));

    /// <summary>
    /// The place of the range that a row is in. It is a binary search, so 400 ranges take nine comparisons.
    /// </summary>
    public Expression PlaceAmong(ReadOnlySpan<DayRange> ranges, int first = 0)
    {
        if (ranges.Length == 1) return Expression.Constant(first);
        var middle = ranges.Length / 2;
        return Expression.Condition(
            IsBefore(ranges[middle].First),
            PlaceAmong(ranges[..middle], first),
            PlaceAmong(ranges[middle..], first + middle));
    }

    /// <summary>The user's day of a stored value.</summary>
    public DateOnly DayOf(object stored) => stored switch
    {
        DateOnly day => day,
        DateTimeOffset time => DayOf(time.UtcDateTime),
        DateTime time when _zone is not null => DateOnly.FromDateTime(TimeZoneInfo.ConvertTimeFromUtc(
            time.Kind == DateTimeKind.Local ? time.ToUniversalTime() : time, _zone)),
        _ => DateOnly.FromDateTime((DateTime)stored),
    };

    private BinaryExpression IsBefore(DateOnly day) => Expression.LessThan(Value, StartOf(day));

    private Expression StartOf(DateOnly day)
    {
        var type = Value.Type.Underlying();
        if (type == typeof(DateOnly)) return Trees.Parameter(day, Value.Type);

        var midnight = day.ToDateTime(TimeOnly.MinValue);
        var ticks = (_zone is null ? midnight : Days.StartOf(midnight, _zone)).Ticks;
        return Trees.Parameter(
            type == typeof(DateTime) ? new DateTime(ticks, _kind) : (object)new DateTimeOffset(ticks, TimeSpan.Zero),
            Value.Type);
    }
}
