using Microsoft.AspNetCore.Http;

namespace UiKit.Data;

/// <summary>Options for how grids, exports and <c>ui-value</c> format values, and for the limits on exports.</summary>
public sealed class UiKitDataOptions
{
    /// <summary>Gets the time zone for a request. The default is UTC.</summary>
    /// <remarks>A <see cref="DateTime"/> with an unspecified kind is treated as UTC.</remarks>
    public Func<HttpContext, TimeZoneInfo?>? TimeZone { get; set; }

    /// <summary>
    /// The app's currency symbol, such as "€". By default, each user sees the symbol of their culture.
    /// </summary>
    public string? CurrencySymbol { get; set; }

    /// <summary>The maximum number of exports that run at once on this server. The default is 8.</summary>
    /// <remarks>Each export holds a database connection. A further request gets a 429 response.</remarks>
    public int MaxConcurrentExports { get; set; } = 8;

    /// <summary>
    /// The maximum duration of an export, after which the download is aborted. The default is 30 minutes.
    /// </summary>
    public TimeSpan ExportTimeout { get; set; } = TimeSpan.FromMinutes(30);

    /// <summary>How long a client may stop reading an export before it is aborted. The default is one minute.</summary>
    public TimeSpan ExportIdleTimeout { get; set; } = TimeSpan.FromMinutes(1);
}
