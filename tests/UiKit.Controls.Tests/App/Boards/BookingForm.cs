using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;
using Microsoft.AspNetCore.Http;

namespace UiKit.Controls.Tests.App;

/// <summary>A form whose handler sets nothing itself.</summary>
public class BookingForm
{
    public string? Country { get; set; } = "pe";

    public string? City { get; set; } = "Lima";

    public string? District { get; set; } = "Centre of Lima";

    public string? Room { get; set; } = "retired";

    public DateOnly ArrivalDate { get; set; }

    [Column(TypeName = "decimal(8, 2)")]
    public decimal NightlyVATRate { get; set; }

    [StringLength(5)]
    [DataType(DataType.MultilineText)]
    public string? Notes { get; set; }

    public IFormFile? Passport { get; set; }

    public List<Stop> Stops { get; set; } = [];
}

public class Stop
{
    public string? City { get; set; }
}

/// <summary>Hidden values in the places that a binder can reach.</summary>
public class Delivery
{
    public bool IsGift { get; set; }

    [ShowWhen(nameof(IsGift), true)]
    [StringLength(3)]
    public string Message { get; set; } = "";

    [ShowWhen(nameof(IsGift), true)]
    public Ribbon Ribbon { get; } = new();

    public Ribbon Spare { get; } = new();

    public List<Ribbon> More { get; set; } = [];
}

public class Ribbon
{
    [StringLength(3)]
    public string? Colour { get; set; }

    [ShowWhen(nameof(Colour), "red")]
    [Range(0, 9)]
    public int Bows { get; set; }
}
