using System.ComponentModel.DataAnnotations;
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
