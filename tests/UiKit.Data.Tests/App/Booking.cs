using System.ComponentModel.DataAnnotations;
using System.Globalization;
using Microsoft.EntityFrameworkCore;

namespace UiKit.Data.Tests.App;

/// <summary>Other habits than those of <see cref="Item"/>: a Guid key, a typed id, an owned type, children, wall-clock times.</summary>
public class Booking
{
    public Guid Id { get; set; }

    public RoomNumber Room { get; set; }

    public Address Address { get; set; } = new();

    public List<Guest> Guests { get; set; } = [];

    public State? State { get; set; }

    public float Score { get; set; }

    public short? Floor { get; set; }

    public DateTime Arrives { get; set; }

    [DataType(DataType.Date)]
    public DateTime Born { get; set; } = new(1990, 5, 1, 0, 0, 0, DateTimeKind.Utc);

    public DateTimeOffset Paid { get; set; }

    public TimeOnly Wakes { get; set; }
}

[Owned]
public class Address
{
    public string? City { get; set; }
}

public class Guest
{
    public int Id { get; set; }

    public string Name { get; set; } = "";
}

public readonly record struct RoomNumber(int Value) : IParsable<RoomNumber>
{
    public static RoomNumber Parse(string s, IFormatProvider? provider) => new(int.Parse(s[1..], provider));

    public static bool TryParse(string? s, IFormatProvider? provider, out RoomNumber result)
    {
        var isRead = int.TryParse(s?.TrimStart('R'), provider, out var value);
        result = new(value);
        return isRead;
    }

    public override string ToString() => "R" + Value.ToString(CultureInfo.InvariantCulture);
}

public class BookingSummary
{
    public RoomNumber Room { get; init; }

    public int Guests { get; init; }
}
