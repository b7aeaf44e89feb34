using Microsoft.AspNetCore.Http;

namespace UiKit.Data;

/// <summary>How an app's values are shown in grids, exports and <c>ui-value</c>, and the limits on exports.</summary>
public sealed class UiKitDataOptions
{
    /// <summary>
    /// The time zone of a request; UTC unless given. A <see cref="DateTime"/> of no kind is taken to be in UTC.
    /// </summary>
    public Func<HttpContext, TimeZoneInfo?>? TimeZone { get; set; }

    /// <summary>The symbol of the app's money, such as "€". Without it, each reader sees their culture's.</summary>
    public string? CurrencySymbol { get; set; }

    /// <summary>How many exports may run at once on this server; 8 by default. Each holds a connection.</summary>
    /// <remarks>One more is refused with the status 429.</remarks>
    public int MaxConcurrentExports { get; set; } = 8;

    /// <summary>How long an export may take in all before its download is cut off; 30 minutes unless given.</summary>
    public TimeSpan ExportTimeout { get; set; } = TimeSpan.FromMinutes(30);

    /// <summary>How long a client may stop reading an export before it is cut off; a minute unless given.</summary>
    public TimeSpan ExportIdleTimeout { get; set; } = TimeSpan.FromMinutes(1);
}
