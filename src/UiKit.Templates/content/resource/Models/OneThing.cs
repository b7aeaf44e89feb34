using System.ComponentModel.DataAnnotations;

namespace AppNamespace.Models;

#if (isForAdmin)
public class OneThing : Versioned
{
    public int Id { get; set; }

    [StringLength(80)]
    public string Name { get; set; } = "";

    [DataType(DataType.MultilineText)]
    public string? Notes { get; set; }
}
#else
/// <summary>All that a post can set. Give each property a field in Edit.cshtml.</summary>
public class OneThingForm : Editable
{
    [StringLength(80)]
    public string Name { get; set; } = "";

    [DataType(DataType.MultilineText)]
    public string? Notes { get; set; }
}

public class OneThing : OneThingForm
{
    public int Id { get; set; }

    public override string ToString() => Name;
}
#endif
