using Microsoft.AspNetCore.Http;

namespace UiKit.Data;

/// <summary>How an app's values are shown, in grids, exports and <c>ui-value</c>.</summary>
public sealed class UiKitDataOptions
{
    /// <summary>
    /// The time zone of a request; UTC unless given. A <see cref="DateTime"/> of no kind is taken to be in UTC.
    /// </summary>
    public Func<HttpContext, TimeZoneInfo?>? TimeZone { get; set; }

    /// <summary>The symbol of the app's money, such as "€". Without it, each reader sees their culture's.</summary>
    public string? CurrencySymbol { get; set; }
}
