using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace UiKit.Controls.Tests.App;

public enum Status { Lost = -1, Draft, [Display(Name = "In <review>")] Review, Sent }

[Flags]
public enum Rights { None = 0, Read = 1, Write = 2, Share = 8, Edit = Read | Write }

public class Line
{
    [StringLength(20)]
    public string Product { get; set; } = "";

    [Range(1, 99)]
    public decimal Quantity { get; set; } = 1;

    public List<string> Notes { get; set; } = [];
}

/// <summary>A form of every control. Its defaults are what a careless post would bring back.</summary>
public class Signup
{
    public static SelectListItem[] Cities => [new("Århus", "aar"), new("Berlin", "ber"), new("Bern", "brn"), new("<b>Cairo</b>", "cai")];

    [EmailAddress]
    [Display(Description = "For <i>receipts</i>.")]
    public string Email { get; set; } = "";

    [DataType(DataType.Password)]
    public string? Password { get; set; }

    [DataType(DataType.MultilineText)]
    public string? Notes { get; set; }

    public int Age { get; set; } = 30;

    public Status? Status { get; set; }

    public Status Stage { get; set; }

    public bool Agreed { get; set; } = true;

    public bool Locked { get; set; }

    public bool Alerts { get; set; }

    public bool? Member { get; set; }

    public Rights Rights { get; set; } = Rights.Read;

    public Access Access { get; set; }

    public string? City { get; set; }

    public List<string> Stops { get; set; } = ["ber"];

    public List<string> Tags { get; set; } = ["brn"];

    public List<Line> Lines { get; set; } = [new() { Product = "Tea" }];

    [JsonIgnore]
    public IFormFile? Photo { get; set; }

    [JsonIgnore]
    public List<IFormFile> Papers { get; set; } = [];

    public string? PhotoName => Photo?.FileName;

    public int PaperCount => Papers.Count;
}

/// <summary>Every built-in validation attribute.</summary>
public class Rules
{
    [Required] public string? Required { get; set; }
    [StringLength(4, MinimumLength = 2)] public string? Length { get; set; }
    [StringLength(4), DataType(DataType.MultilineText)] public string? Lines { get; set; }
    [MinLength(3)] public string? Least { get; set; }
    [MaxLength(3)] public string? Most { get; set; }
    [Length(2, 3)] public string? Between { get; set; }
    [RegularExpression("[0-9]{4}")] public string? Pin { get; set; }
    [RegularExpression(@"\w+|a b")] public string? Word { get; set; }
    [RegularExpression(@"\p{L}+\z")] public string? Letters { get; set; }
    [RegularExpression("[a-z-[b]]+")] public string? Subtracted { get; set; }
    [EmailAddress, MaxLength(5)] public string? Email { get; set; }
    [Url] public string? Url { get; set; }
    [Phone] public string? Phone { get; set; }
    [CreditCard] public string? Card { get; set; }
    [FileExtensions] public string? Picture { get; set; }
    [Compare(nameof(Required))] public string? Same { get; set; }
    [AllowedValues("a", null)] public string? Allowed { get; set; }
    [DeniedValues("a")] public string? Denied { get; set; }
    [Base64String] public string? Base64 { get; set; }
    [Range(1, 10)] public int Whole { get; set; }
    [Range(1, 10)] public decimal? Rounded { get; set; }
    [Range(0.5, 10.25, MinimumIsExclusive = true)] public double? Real { get; set; }
    [Range(typeof(bool), "true", "true", ErrorMessage = "Tick it.")] public bool Ticked { get; set; }
    [MinLength(1), MaxLength(2)] public List<Status> Some { get; set; } = [];
}

public class Handle
{
    [Remote("Free", "Forms", AdditionalFields = nameof(Team))]
    public string? ByGet { get; set; }

    [Remote("FreeByPost", "Forms", HttpMethod = "POST")]
    public string? ByPost { get; set; }

    public string? Team { get; set; } = "blue";
}
