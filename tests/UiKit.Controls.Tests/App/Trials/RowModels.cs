using System.Collections.Immutable;
using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace UiKit.Controls.Tests.App;

// Models that AllFields.cshtml shows with a <ui-field> for each property.

public class Rows<T>
{
    public List<T> Lines { get; set; } = [];
}

/// <summary>A row as a database has it.</summary>
public class Stored
{
    [ScaffoldColumn(false)] public int Id { get; set; }
    [Editable(false)] public string? Author { get; set; }
    [BindNever] public string? Cost { get; set; }
    public string? Name { get; set; }
}

public class Keyed
{
    [HiddenInput] public Guid Id { get; set; } = Guid.NewGuid();
    public string? Name { get; set; }
}

/// <summary>Four fields, of which two need a marker.</summary>
public class Wide
{
    public string Name { get; set; } = "";
    public decimal Price { get; set; } = 1.5m;
    public DateOnly Day { get; set; } = new(2026, 1, 2);
    public int? Count { get; set; }
}

/// <summary>Its validator counts rows by their position.</summary>
public class Checked : Rows<Stored>, IValidatableObject
{
    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) =>
        from line in Lines.Index()
        where line.Item.Name == "c"
        select new ValidationResult("Not c.", [$"Lines[{line.Index}].Name"]);
}

public class Counted
{
    public string? Name { get; set; }
    public int? Count { get; set; }
}

public class SharedList : Rows<Counted>
{
    public Rights Rights { get; set; }
}

public class Settings
{
    public Dictionary<string, string> Lines { get; set; } = [];
}

/// <summary>Lists that start as something that cannot be added to.</summary>
public class Fixed
{
    public IEnumerable<Status> Choices { get; set; } = [];
    public IReadOnlyList<Leg> Lines { get; set; } = [];
    public IList<int> Numbers { get; set; } = Array.Empty<int>();
    public IReadOnlyDictionary<string, int> Pairs { get; set; } = new Dictionary<string, int>();
}

public record Leg([property: ScaffoldColumn(false)] int Id, decimal Km);

public class Attachment
{
    public string? Name { get; set; }
    [JsonIgnore] public IFormFile? Upload { get; set; }
    public string? FileName => Upload?.FileName;
}

public class Unfillable
{
    public ImmutableList<Status> Choices { get; set; } = [];
    public Queue<int> Lines { get; set; } = new();
}

public class Outline
{
    public string? Name { get; set; }
    public List<Outline> Lines { get; set; } = [];
}

public class Terms
{
    public bool Agreed { get; set; }
    public bool IsAdmin { get; set; } = true;
}
