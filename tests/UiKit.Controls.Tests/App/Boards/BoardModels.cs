using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;

namespace UiKit.Controls.Tests.App;

public enum Shipping { Standard, Express, Pickup }

public class Ticket
{
    [HiddenInput]
    public int Id { get; set; }

    [Required]
    public string? Name { get; set; }

    public int Rank { get; set; }

    [DataType(DataType.MultilineText)]
    public string? Notes { get; set; }

    [DataType(DataType.Password)]
    public string? Pin { get; set; }

    [UiFile(Accept = ".txt, image/*", MaxBytes = 3_000_000, MaxCount = 2)]
    public List<IFormFile> Files { get; set; } = [];
}

public class Parcel
{
    public Shipping Shipping { get; set; }

    [ShowWhen(nameof(Shipping), Shipping.Express)]
    [Required]
    [StringLength(6)]
    public string? Phone { get; set; }

    [ShowWhen(nameof(Shipping), Shipping.Express, Shipping.Pickup)]
    public bool Gift { get; set; }

    [ShowWhen(nameof(Gift), true)]
    [Range(1, 9)]
    public int Bows { get; set; } = 1;

    public string? Country { get; set; }

    public string? City { get; set; }

    [Required]
    public string? Sender { get; set; } = "Ada";

    public List<Packet> Packets { get; set; } = [];

    [ShowWhen(nameof(Shipping), Shipping.Pickup)]
    public Depot? Depot { get; set; }
}

public class Depot
{
    [Required]
    public string? Street { get; set; }

    [ShowWhen(nameof(Street), "Main")]
    public string? Gate { get; set; }
}

public record Packet(decimal? Weight, bool Fragile, [ShowWhen(nameof(Packet.Fragile), true)][Required] string? Wrapping);

public class Wrapping
{
    public bool Gift { get; set; }

    [ShowWhen(nameof(Gift), true)]
    public int Bows { get; set; }
}
