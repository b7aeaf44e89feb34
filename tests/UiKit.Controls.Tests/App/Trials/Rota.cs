using Microsoft.AspNetCore.Mvc;

namespace UiKit.Controls.Tests.App;

/// <summary>No member is named for 0.</summary>
[Flags]
public enum Shifts { Early = 1, Late = 2 }

public class Rota
{
    public Shifts Worked { get; set; } = Shifts.Late;

    public Shifts Wanted { get; set; }

    [HiddenInput]
    public Shifts Refused { get; set; }
}
