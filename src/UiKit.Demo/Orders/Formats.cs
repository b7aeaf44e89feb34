using System.Globalization;

namespace UiKit.Demo.Orders;

/// <summary>How the orders app writes its values.</summary>
public static class Formats
{
    public const string DayFormat = "MMM d, yyyy";

    public static string Money(this long cents, string format = "C") =>
        (cents / 100m).ToString(format, CultureInfo.CurrentCulture);

    public static string Day(this DateOnly day) => day.ToString(DayFormat, CultureInfo.CurrentCulture);

    public static string Day(this DateTime time) => DateOnly.FromDateTime(time).Day();

    public static string Moment(this DateTime time) => $"{time.Day()}, {time:HH:mm} UTC";

    public static string Orders(this int count) => count == 1 ? "1 order is" : $"{count:N0} orders are";

    public static BadgeColor Color(this OrderStatus status) => status switch
    {
        OrderStatus.Pending => BadgeColor.Yellow,
        OrderStatus.Paid => BadgeColor.Blue,
        OrderStatus.Shipped => BadgeColor.Green,
        _ => BadgeColor.Gray,
    };
}
