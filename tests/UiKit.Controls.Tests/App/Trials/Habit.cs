using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace UiKit.Controls.Tests.App;

/// <summary>Write includes Read.</summary>
[Flags]
public enum Access { None = 0, Read = 1, Write = 3, Admin = 4 }

/// <summary>The model of each case in Habits.cshtml. A case fills what it shows, and the rest stays null.</summary>
public class Habit
{
    public static SelectListItem[] Countries =>
    [
        new("Equatorial Guinea", "gq"), new("Guinea-Bissau", "gw"), new("Guinea", "gn"), new("Papua New Guinea", "pg"),
        new("Peru", "pe"), new("Spain", "es"), new("Łódź", "ld"), new("Sweden", "se"), new("Åland", "ax"),
    ];

    public decimal? Amount { get; set; }
    public int? Count { get; set; }
    public double? Ratio { get; set; }
    [DataType(DataType.Currency)] public decimal? Price { get; set; }
    [DisplayFormat(DataFormatString = "{0:N1}", ApplyFormatInEditMode = true)] public decimal? Weight { get; set; }
    public DateOnly? Day { get; set; }
    public DateTimeOffset? Moment { get; set; }
    public TimeSpan? Length { get; set; }
    public bool? IsAdmin { get; set; }
    public Access? Access { get; set; }
    public string? Text { get; set; }
    [UIHint("Password")] public string? Pin { get; set; }
    [FromForm(Name = "q")] public string? Query { get; set; }
    [Timestamp] public byte[]? Version { get; set; }
    public string? Country { get; set; }
    public string? Native { get; set; }
    public List<string>? Visited { get; set; }
    [Range(1, 5)] public int? Stars { get; set; }

    public static Habit For(string name) => name switch
    {
        "choices" => new() { Amount = 7.5m, Day = new(2026, 3, 4) },
        "hidden" => new() { IsAdmin = false, Access = App.Access.Write, Version = [1, 2, 255], Pin = "hunter2" },
        "formats" => new() { Price = 1234.5m, Weight = 1234.5m },
        "formats-that-round" => new() { Price = 0.125m, Weight = 1.25m },
        "assorted" => new() { Text = "a\nb", Query = "tea", Access = App.Access.None },
        "lines" => new() { Visited = ["a\nb", "c"] },
        "twins" => new() { Text = "a\nb" },
        "locked" => new() { Visited = ["pe", "es"] },
        "country" or "fetched" or "grouped" or "fixed" or "boxed" => new() { Country = "pe", Native = "pe" },
        "stars" => new() { Stars = 3 },
        _ => new(),
    };
}
