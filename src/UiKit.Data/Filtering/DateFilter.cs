using System.Globalization;
using System.Linq.Expressions;

namespace UiKit.Data;

/// <summary>A range of the reader's own days.</summary>
internal sealed class DateFilter : RangeFilter
{
    private readonly ColumnInUse _column;
    private readonly GridRequest _grid;

    public DateFilter(ColumnInUse column, GridRequest grid)
        : base(column, grid)
    {
        (_column, _grid) = (column, grid);
        var (min, max) = Read(Parse, grid.Locale.Localize("Write a date such as {0}.", "2026-03-31"));
        if (min is null && max is null) return;

        Expression?[] ends = [min is null ? null : From(min.Value), max is null ? null : Until(max.Value)];
        Predicate = Trees.All([.. ends.OfType<Expression>()]);
        Summary = Describe(TextOf(min), TextOf(max), "from {0}", "until {0}");
    }

    public override string? Summary { get; }

    public override IEnumerable<(string Name, string Value)> Example =>
        [(MinName, "2026-01-01"), (MaxName, "2026-03-31")];

    /// <summary>Each leads to fixed dates, so that a saved URL goes on meaning the same rows.</summary>
    public IEnumerable<(string Label, string Url)> Presets
    {
        get
        {
            var today = _grid.Locale.Today;
            var (month, year) = (new DateOnly(today.Year, today.Month, 1), new DateOnly(today.Year, 1, 1));
            (string, string) Preset(string label, DateOnly min, DateOnly max) => (
                _grid.Locale.Localize(label),
                _grid.Url.With((MinName, Scalars.TextOf(min)), (MaxName, Scalars.TextOf(max))));
            return
            [
                Preset("Today", today, today),
                Preset("Last 7 days", today.AddDays(-6), today),
                Preset("This month", month, month.AddMonths(1).AddDays(-1)),
                Preset("This year", year, year.AddYears(1).AddDays(-1)),
            ];
        }
    }

    private static DateOnly? Parse(string text) =>
        DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
            ? day
            : null;

    /// <summary>
    /// The first instant of a day, in UTC. It is searched for, as a zone may skip its midnight or have it twice.
    /// </summary>
    private static DateTime StartOf(DateTime midnight, TimeZoneInfo zone)
    {
        DateTime At(long minutes) => new(
            Math.Clamp(midnight.Ticks + (minutes * TimeSpan.TicksPerMinute), 0, DateTime.MaxValue.Ticks),
            DateTimeKind.Utc);

        var (before, after) = (-TimeSpan.MinutesPerDay, TimeSpan.MinutesPerDay);
        while (after - before > 1)
        {
            var middle = (before + after) / 2;
            var hasBegun = TimeZoneInfo.ConvertTimeFromUtc(At(middle), zone) >= midnight;
            (before, after) = hasBegun ? (before, middle) : (middle, after);
        }

        return At(after);
    }

    private string? TextOf(DateOnly? day)
    {
        var (culture, time) = (_grid.Locale.Culture, day?.ToDateTime(TimeOnly.MinValue));
        var isKnown = time >= culture.Calendar.MinSupportedDateTime && time <= culture.Calendar.MaxSupportedDateTime;
        return isKnown ? day?.ToString("d", culture) : day?.ToString("O", CultureInfo.InvariantCulture);
    }

    private Expression From(DateOnly day) => End(Stored(day), isMin: true);

    private Expression Until(DateOnly day) =>
        day == DateOnly.MaxValue ? OutOfRange(isMin: false, isBelow: false) : End(Stored(day.AddDays(1)), isMin: false);

    /// <summary>SQL Server's older types hold fewer years than .NET's, and it refuses a date outside them.</summary>
    private Expression End(object bound, bool isMin)
    {
        var type = _grid.Storage.Model?.IsSqlServer == true ? _grid.Storage.Find(_column.Value.Given)?.StoreType : null;
        var (first, last) = type?.ToUpperInvariant() switch
        {
            "DATETIME" => (new DateTime(1753, 1, 1), new DateTime(9999, 12, 31, 23, 59, 59)),
            "SMALLDATETIME" => (new DateTime(1900, 1, 1), new DateTime(2079, 6, 6, 23, 59, 0)),
            _ => (DateTime.MinValue, DateTime.MaxValue),
        };
        if (bound is DateTime time && (time < first || time > last)) return OutOfRange(isMin, isBelow: time < first);
        return Compare(isMin ? ExpressionType.GreaterThanOrEqual : ExpressionType.LessThan, bound);
    }

    /// <summary>The start of a day, as the column keeps it. Npgsql takes only the kind that the column has.</summary>
    private object Stored(DateOnly day)
    {
        if (_column.Value.Kind == ValueKind.Day) return day;
        var kind = _column.Declared.Style.IsZoneless ? DateTimeKind.Unspecified : DateTimeKind.Utc;
        var midnight = day.ToDateTime(TimeOnly.MinValue, kind);
        var start = _column.Format.Zone is { } zone ? StartOf(midnight, zone) : midnight;
        return _column.Value.Type == typeof(DateTime) ? start : (object)new DateTimeOffset(start.Ticks, TimeSpan.Zero);
    }
}
