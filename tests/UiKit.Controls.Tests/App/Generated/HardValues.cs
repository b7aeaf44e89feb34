using System.Globalization;

namespace UiKit.Controls.Tests.App;

/// <summary>Values of every type that a field holds, chosen to be easy to lose.</summary>
public static class HardValues
{
    public static readonly Type[] Types =
    [
        typeof(string), typeof(string), typeof(char), typeof(sbyte), typeof(int), typeof(long), typeof(ulong), typeof(float),
        typeof(double), typeof(decimal), typeof(decimal), typeof(bool), typeof(Status), typeof(Rights), typeof(Guid), typeof(Uri),
        typeof(TimeSpan), typeof(DateOnly), typeof(TimeOnly), typeof(DateTime), typeof(DateTimeOffset), typeof(Sku), typeof(Voucher),
    ];

    public static bool IsNumber(Type type) => !type.IsEnum && Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.Decimal;

    public static bool IsMoment(Type type) => type == typeof(DateTime) || type == typeof(DateTimeOffset);

    /// <summary>Two or three that differ. Moments differ in their day alone, which is what a test then edits.</summary>
    public static object[] Of(Type type, Random random)
    {
        var ticks = random.NextInt64(new DateTime(1910, 1, 1).Ticks, new DateTime(2070, 1, 1).Ticks);
        var unit = random.OneOf(1, TimeSpan.TicksPerSecond, TimeSpan.TicksPerMinute, TimeSpan.TicksPerDay);
        var moment = new DateTime(ticks - (ticks % unit));
        var (kind, offset) = (random.OneOf(DateTimeKind.Unspecified, DateTimeKind.Utc), TimeSpan.FromMinutes(random.Next(-40, 40) * 15));
        object[] Three<T>(Func<int, T> make) => [make(0)!, make(1)!, make(2)!];
        object[] Among<T>(params T[] values)
        {
            random.Shuffle(values);
            return [.. values.Take(3).Cast<object>()];
        }

        return type.Name switch
        {
            nameof(String) => Among("a", " padded ", "<b>&amp;\"'", "üñí 😀", "1,5", "a|b %20", "a\nb", "a\r\nb\r\n", "true", "$&"),
            nameof(Char) => Among('a', '7', ',', 'é', '<'),
            nameof(SByte) => Among<sbyte>(-128, -5, 0, 127),
            nameof(Int32) => Among(int.MinValue, -1234, 0, 7, 1000, random.Next()),
            nameof(Int64) => Among(long.MinValue, 9007199254740993, random.NextInt64()),
            nameof(UInt64) => Among<ulong>(ulong.MaxValue, 0, 1234567),
            nameof(Single) => Among(-0.1f, 7.5f, 1234.5f, random.NextSingle()),
            nameof(Double) => Among(-1e-300, 1e21, 7.5, 1234.5678, 0.1 + 0.2, -random.NextDouble()),
            nameof(Decimal) => Among(7.5m, 0.125m, -1234.5m, 1.2345m, 1000m, decimal.MaxValue, random.Next() / 10000m),
            nameof(Boolean) => Among(true, false),
            nameof(Status) => Among(Enum.GetValues<Status>()),
            nameof(Rights) => Among(Rights.None, Rights.Read, Rights.Edit, Rights.Write | Rights.Share),
            nameof(Guid) => Three(_ => new Guid(random.Next(), 1, 2, new byte[8])),
            nameof(Uri) => Among<Uri>(new("https://example.com"), new("https://example.com/a%20b?c=ü"), new("../up", UriKind.Relative)),
            nameof(TimeSpan) => Among(TimeSpan.Zero, new(1, 30, 0), new(2, 3, 4, 5, 6), new(-1), new TimeSpan(0, -5, 0)),
            nameof(DateOnly) => Three(day => DateOnly.FromDateTime(moment).AddDays(day * 40)),
            nameof(TimeOnly) => Among<TimeOnly>(new(0, 0), new(9, 5), new(13, 45, 30), new(23, 59, 59, 990)),
            nameof(DateTime) => Three(day => DateTime.SpecifyKind(moment.AddDays(day * 40), kind)),
            nameof(DateTimeOffset) => Three(day => new DateTimeOffset(moment.AddDays(day * 40), offset)),
            nameof(Sku) => Three(number => new Sku(number + 1000)),
            _ => Among<Voucher>(new("A"), new("b c"), new("1,5")),
        };
    }

    /// <summary>As an app writes the value of an item: in a culture where that loses nothing, and otherwise exactly.</summary>
    public static string TextOf(object value, CultureInfo culture) => value switch
    {
        DateOnly day => day.ToString(culture.Name.Length == 0 ? "O" : "d", culture),
        DateTime or DateTimeOffset or TimeOnly => ((IFormattable)value).ToString("O", culture),
        Uri address => address.OriginalString,
        Sku sku => sku.Number.ToString(CultureInfo.InvariantCulture),
        Voucher voucher => "V-" + voucher.Code,
        _ => Convert.ToString(value, culture)!,
    };
}
