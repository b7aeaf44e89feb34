using System.Globalization;
using System.Linq.Expressions;

namespace UiKit.Data;

/// <summary>A range of the reader's own days.</summary>
internal sealed class DateFilter(ColumnInUse column, ParameterExpression row) : RangeFilter<DateOnly>(column, row)
{
    public override IEnumerable<(string Name, string Value)> Example =>
        [(MinName, "2026-01-01"), (MaxName, "2026-03-31")];

    protected override (string Min, string Max, string OnlyMin, string OnlyMax) Strings =>
        ("From", "Until", "from {0}", "until {0}");

    protected override DateOnly? ParseBound(string text, GridContext context) =>
        DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
            ? day
            : null;

    protected override string AdviceFor(GridContext context) =>
        context.Localize("Write a date such as {0}.", "2026-03-31");

    protected override string TextOf(DateOnly bound, GridContext context)
    {
        var (calendar, time) = (context.Culture.Calendar, bound.ToDateTime(TimeOnly.MinValue));
        var isKnown = time >= calendar.MinSupportedDateTime && time <= calendar.MaxSupportedDateTime;
        return isKnown ? bound.ToString("d", context.Culture) : Scalars.TextOf(bound);
    }

    /// <summary>A date control would drop what it cannot read, and its form would then ask for all rows.</summary>
    protected override string InputTypeFor(string? text, GridContext context) =>
        text is null || ParseBound(text, context) is not null ? "date" : "text";

    protected override UiElement PresetsFor(GridFilterFields fields)
    {
        var (url, link) = (fields.Context.Url, new UiAttributes());
        var presets =
            from preset in DatePresets.For(fields.Context)
            let href = url.With((MinName, Scalars.TextOf(preset.First)), (MaxName, Scalars.TextOf(preset.Last)))
            select link.Element("a", preset.Label).Set("href", href);
        return fields.Grid.Part(Grid.Part.Presets).Element("div", presets);
    }

    /// <summary>SQL Server's older types hold fewer years than .NET's, and it refuses a date outside them.</summary>
    protected override Expression End(DateOnly bound, bool isMin, IQueryable rows)
    {
        if (!isMin && bound == DateOnly.MaxValue) return OutOfRange(isMin, isBelow: false, rows);
        var (stored, storage) = (Stored(isMin ? bound : bound.AddDays(1)), Storage.Of(rows));
        var type = storage.Model?.IsSqlServer == true ? storage.Find(Column.Value.Given)?.StoreType : null;
        var (first, last) = type?.ToUpperInvariant() switch
        {
            "DATETIME" => (new DateTime(1753, 1, 1), new DateTime(9999, 12, 31, 23, 59, 59)),
            "SMALLDATETIME" => (new DateTime(1900, 1, 1), new DateTime(2079, 6, 6, 23, 59, 0)),
            _ => (DateTime.MinValue, DateTime.MaxValue),
        };
        if (stored is DateTime time && (time < first || time > last)) return OutOfRange(isMin, time < first, rows);
        return Compare(isMin ? ExpressionType.GreaterThanOrEqual : ExpressionType.LessThan, stored, rows);
    }

    /// <summary>The start of a day, as the column keeps it. Npgsql takes only the kind that the column has.</summary>
    private object Stored(DateOnly day)
    {
        if (Column.Value.Kind == ValueKind.Day) return day;
        var kind = Column.Declared.Style.IsZoneless ? DateTimeKind.Unspecified : DateTimeKind.Utc;
        var midnight = day.ToDateTime(TimeOnly.MinValue, kind);
        var start = Column.Format.Zone is { } zone ? Days.StartOf(midnight, zone) : midnight;
        return Column.Value.Type == typeof(DateTime) ? start : (object)new DateTimeOffset(start.Ticks, TimeSpan.Zero);
    }
}
