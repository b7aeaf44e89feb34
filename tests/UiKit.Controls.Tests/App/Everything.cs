using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;

namespace UiKit.Controls.Tests.App;

/// <summary>Every supported type, with values that are easy to lose. Its defaults differ from null and empty.</summary>
public class Everything
{
    private static readonly string[] OneLine = ["a", " padded ", "<b>&amp;\"'", "üñí 😀", "1,5", "a@bücher.example", "\tx", "a|b"];
    private static readonly string[] ManyLines = ["a\nb", "a\r\nb\r\n", "\n\nfirst", "\r\nfirst", "</textarea>"];

    public string? Text { get; set; } = "default";
    [DataType(DataType.MultilineText)] public string? Notes { get; set; }
    [DataType(DataType.EmailAddress)] public string? Email { get; set; }
    [DataType(DataType.Url)] public string? Url { get; set; }
    [DataType(DataType.PhoneNumber)] public string? Phone { get; set; }
    [DataType(DataType.Date)] public string? DateText { get; set; }
    [HiddenInput] public string? Secret { get; set; }
    [HiddenInput] public decimal Rate { get; set; }
    [HiddenInput] public DateTimeOffset Stamp { get; set; }
    [HiddenInput] public byte[]? Version { get; set; }
    public sbyte Tiny { get; set; }
    public byte Octet { get; set; }
    public short Small { get; set; }
    public int? Whole { get; set; } = 7;
    public long Big { get; set; }
    public ulong Huge { get; set; }
    public Int128 Vast { get; set; }
    public float Rough { get; set; }
    public double? Real { get; set; }
    [DataType(DataType.Currency)] public decimal Money { get; set; }
    public bool Flag { get; set; } = true;
    public bool? Maybe { get; set; } = true;
    public Status Status { get; set; }
    public Status? MaybeStatus { get; set; } = Status.Sent;
    public Rights Rights { get; set; } = Rights.Share;
    public Rights? MaybeRights { get; set; } = Rights.Read;
    public DateOnly? Day { get; set; }
    public TimeOnly Time { get; set; }
    public DateTime Moment { get; set; }
    [DataType(DataType.Date)] public DateTime? MomentAsDate { get; set; }
    [DataType(DataType.Time)] public DateTime MomentAsTime { get; set; }
    public DateTimeOffset? Zoned { get; set; }
    public Guid Id { get; set; }
    public List<Status> Statuses { get; set; } = [Status.Draft];
    public decimal[] Amounts { get; set; } = [1];
    public List<DateOnly> Days { get; set; } = [];
    public List<Line> Lines { get; set; } = [new()];

    public static Everything Of(int seed)
    {
        var random = new Random(seed);
        T One<T>(params T[] values) => values[random.Next(values.Length)];
        List<T> Some<T>(Func<T> create) => [.. Enumerable.Range(0, random.Next(4)).Select(_ => create())];
        decimal Amount() => new(random.Next(), One(0, random.Next()), One(0, 0, random.Next()), random.Next(2) == 0, (byte)random.Next(12));
        DateTime Moment()
        {
            var ticks = random.NextInt64(TimeSpan.TicksPerDay, DateTime.MaxValue.Ticks - TimeSpan.TicksPerDay);
            var unit = One(1, TimeSpan.TicksPerMillisecond * 10, TimeSpan.TicksPerSecond, TimeSpan.TicksPerMinute);
            return new(ticks - (ticks % unit), One(DateTimeKind.Unspecified, DateTimeKind.Utc));
        }

        DateTimeOffset Zoned() => new(Moment().Ticks, TimeSpan.FromMinutes(random.Next(-40, 40) * 15));
        return new()
        {
            Text = One<string?>([null, .. OneLine, .. ManyLines]),
            Notes = One(ManyLines),
            Email = One(OneLine),
            Url = One(OneLine),
            Phone = One(OneLine),
            DateText = One("2024-02-29", "soon"),
            Secret = One([.. OneLine, .. ManyLines]),
            Rate = Amount(),
            Stamp = Zoned(),
            Version = BitConverter.GetBytes(random.NextInt64()),
            Tiny = (sbyte)random.Next(),
            Octet = (byte)random.Next(),
            Small = (short)random.Next(),
            Whole = One<int?>(null, int.MinValue, -random.Next()),
            Big = One(long.MinValue, random.NextInt64()),
            Huge = ulong.MaxValue - (ulong)random.Next(),
            Vast = Int128.MinValue + random.Next(),
            Rough = One(-0.1f, float.MaxValue, random.NextSingle()),
            Real = One<double?>(null, -1e-300, 1e21, double.NaN, double.NegativeInfinity, -random.NextDouble()),
            Money = One(1.2345m, decimal.MaxValue, Amount()),
            Flag = One(true, false),
            Maybe = One<bool?>(null, true, false),
            Status = One(Enum.GetValues<Status>()),
            MaybeStatus = One<Status?>(null, Status.Lost, Status.Draft),
            Rights = One(Rights.None, Rights.Edit, Rights.Write | Rights.Share),
            MaybeRights = One<Rights?>(null, Rights.None, Rights.Edit),
            Day = One<DateOnly?>(null, DateOnly.MinValue, DateOnly.FromDateTime(Moment())),
            Time = TimeOnly.FromDateTime(Moment()),
            Moment = Moment(),
            MomentAsDate = One<DateTime?>(null, Moment()),
            MomentAsTime = Moment(),
            Zoned = One<DateTimeOffset?>(null, Zoned(), Zoned()),
            Id = new(random.Next(), 0, 0, new byte[8]),
            Statuses = Some(() => One(Enum.GetValues<Status>())),
            Amounts = [.. Some(Amount)],
            Days = Some(() => DateOnly.FromDateTime(Moment())),
            Lines = Some(() => new Line { Product = One(OneLine), Quantity = One(1.5m, 20.125m), Notes = Some(() => One(OneLine)) }),
        };
    }
}
