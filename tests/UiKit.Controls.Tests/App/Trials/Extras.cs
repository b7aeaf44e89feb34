using System.ComponentModel.DataAnnotations;

namespace UiKit.Controls.Tests.App;

public class Extras
{
    [Range(0, 2)]
    public decimal? Ratio { get; set; }

    public int Count { get; set; } = 250;

    public string? Colour { get; set; }

    public string? Code { get; set; }

    public List<string> Tags { get; set; } = ["banana", "two\nlines"];

    public Status Status { get; set; }

    public bool Agreed { get; set; }
}
