using System.Globalization;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using UiKit.Data;

namespace UiKit.Widgets;

/// <summary>The days that a dashboard shows. Read it to use the same period in a query of your own.</summary>
public sealed class DashboardPeriod
{
    internal const string PresetKey = "period";
    internal const string FromKey = "period.from";
    internal const string UntilKey = "period.until";
    internal const string DayFormat = "yyyy-MM-dd";

    /// <summary>Each preset's name in the query string, and its label.</summary>
    internal static readonly (PeriodPreset Preset, string Name, string Label)[] Presets =
    [
        (PeriodPreset.Today, "today", "Today"),
        (PeriodPreset.Last7Days, "last-7-days", "Last 7 days"),
        (PeriodPreset.Last30Days, "last-30-days", "Last 30 days"),
        (PeriodPreset.Last12Months, "last-12-months", "Last 12 months"),
        (PeriodPreset.ThisMonth, "this-month", "This month"),
        (PeriodPreset.LastMonth, "last-month", "Last month"),
        (PeriodPreset.ThisQuarter, "this-quarter", "This quarter"),
        (PeriodPreset.LastQuarter, "last-quarter", "Last quarter"),
        (PeriodPreset.ThisYear, "this-year", "This year"),
        (PeriodPreset.LastYear, "last-year", "Last year"),
        (PeriodPreset.AllTime, "all-time", "All time"),
    ];

    private DashboardPeriod(PeriodPreset? preset, DayRange? days, DayRange? before, TimeZoneInfo zone) =>
        (Preset, Days, Before, TimeZone) = (preset, days, before, zone);

    /// <summary>The preset, or null if the user has chosen the dates.</summary>
    public PeriodPreset? Preset { get; }

    /// <summary>The first day, or null for all time.</summary>
    public DateOnly? First => Days?.First;

    /// <summary>The last day, which is included, or null for all time.</summary>
    public DateOnly? Last => Days?.Last;

    /// <summary>The user's time zone, whose days these are.</summary>
    public TimeZoneInfo TimeZone { get; }

    /// <summary>Says why the query string could not be read. The period is then the default.</summary>
    public string? Error { get; private set; }

    internal DayRange? Days { get; }

    /// <summary>What it is compared with.</summary>
    internal DayRange? Before { get; }

    /// <summary>Reads the period that a request's query string names.</summary>
    /// <param name="request">The request.</param>
    /// <param name="defaultPeriod">The period if the query string names none.</param>
    public static DashboardPeriod Read(HttpRequest request, PeriodPreset defaultPeriod = default)
    {
        ArgumentNullException.ThrowIfNull(request);
        var (fallback, query) = (Of(defaultPeriod, request.HttpContext), request.Query);
        var (name, from, until) = ($"{query[PresetKey]}", $"{query[FromKey]}", $"{query[UntilKey]}");
        DashboardPeriod Refused(string message, params object[] arguments)
        {
            fallback.Error = request.HttpContext.RequestServices.GetRequiredService<UiWords>().Localize(message, arguments);
            return fallback;
        }

        if (from != "" || until != "")
        {
            if (DayIn(from) is not { } first || DayIn(until) is not { } last)
            {
                return Refused("Write a date such as {0}.", "2026-03-31");
            }

            var days = new DayRange(first, last);
            if (last < first) return Refused("The range ends before it starts.");
            return new(null, days, days.Before(), fallback.TimeZone);
        }

        if (name == "") return fallback;
        return Array.FindIndex(Presets, each => each.Name == name) is >= 0 and var place
            ? Of(Presets[place].Preset, request.HttpContext)
            : Refused("“{0}” is not one of the choices.", Text.Graphemes.Shorten(name, 40));
    }

    /// <summary>A period that is still running is compared with the same part of the one before.</summary>
    internal static DashboardPeriod Of(PeriodPreset preset, HttpContext http)
    {
        var services = http.RequestServices;
        var zone = services.GetRequiredService<IOptions<UiKitDataOptions>>().Value.TimeZone?.Invoke(http)
            ?? TimeZoneInfo.Utc;
        var today = new GridContext(services) { TimeZone = zone }.Today;
        var (month, year) = (new DateOnly(today.Year, today.Month, 1), new DateOnly(today.Year, 1, 1));
        var quarter = month.AddMonths(-((today.Month - 1) % 3));

        DashboardPeriod LastDays(int count) => new(
            preset, new(today.AddDays(1 - count), today), new(today.AddDays(1 - (2 * count)), today.AddDays(-count)), zone);
        DashboardPeriod Months(DateOnly first, DateOnly last, int count) =>
            new(preset, new(first, last), new DayRange(first, last).MonthsEarlier(count), zone);
        return preset switch
        {
            PeriodPreset.Default => Of(PeriodPreset.Last30Days, http),
            PeriodPreset.Today => LastDays(1),
            PeriodPreset.Last7Days => LastDays(7),
            PeriodPreset.Last30Days => LastDays(30),
            PeriodPreset.ThisMonth => Months(month, today, 1),
            PeriodPreset.LastMonth => Months(month.AddMonths(-1), month.AddDays(-1), 1),
            PeriodPreset.ThisQuarter => Months(quarter, today, 3),
            PeriodPreset.LastQuarter => Months(quarter.AddMonths(-3), quarter.AddDays(-1), 3),
            PeriodPreset.ThisYear => Months(year, today, 12),
            PeriodPreset.LastYear => Months(year.AddYears(-1), year.AddDays(-1), 12),
            PeriodPreset.Last12Months => Months(month.AddMonths(-11), today, 12),
            _ => new(PeriodPreset.AllTime, null, null, zone),
        };
    }

    /// <summary>That of the URL, with the default of the dashboard that a component is in.</summary>
    internal static DashboardPeriod For(UiComponent component) => Read(
        component.ViewContext.HttpContext.Request, component.FindParent<Dashboard>()?.DefaultPeriod ?? default);

    internal string LabelFor(UiComponent speaker) =>
        Preset is null ? Days!.Value.Text : speaker.Localize(Array.Find(Presets, each => each.Preset == Preset).Label);

    private static DateOnly? DayIn(string text) =>
        DateOnly.TryParseExact(text, DayFormat, CultureInfo.InvariantCulture, DateTimeStyles.None, out var day) ? day : null;
}
