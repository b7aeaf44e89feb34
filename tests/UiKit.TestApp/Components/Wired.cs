using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.TestApp.Components;

/// <summary>Uses every kind of wiring; its controller records what arrives.</summary>
[HtmlTargetElement("test-probe")]
public class Probe : UiComponent
{
    private const long PastDouble = 9007199254740993;

    [StimulusValue]
    public double Ratio { get; set; } = 1.5;

    protected override void Build(UiElement root) => root
        .Value("nothing", null).Value("off", false).Value("zero", 0).Value("blank", "").Value("noObject", null)
        .Value("imageURL", "a.png").Value("line1", "first").Value("big", PastDouble).Value("list", new[] { 1.5, 2 })
        .Value("data", new { Kind = ButtonColor.SecondaryLight, Id = PastDouble, Text = "</script>'\"" })
        .NamedClasses("lit", "bg-white font-bold")
        .Action(On.KeyDown("esc").Window().Prevent(), "record")
        .Action(On.KeyUp("ctrl+k").Document(), "record")
        .Action(On.Event<Beacon>("pinged").Window(), "record")
        .Action(On.Event("captured").Capture(), "record")
        .Action(On.Event("own").Self(), "record");

    public UiAttributes Params() => this.Wire().Param("ratio", Ratio).Param("flag", true).Param("digits", "123").Param("word", "true").Param("big", PastDouble)
        .Param("imageURL", "a").Param("blank", "").Param("nothing", null).Param("kind", ButtonColor.SecondaryLight).Param("data", new { A = 1 });
}

[HtmlTargetElement("test-beacon")]
public class Beacon : UiComponent
{
    public bool Joins { get; set; }

    protected override void Build(UiElement root)
    {
        root.Tag = "button";
        root.Append("Ping").Action("ping");
        if (Joins) root.RegisterWith<Host>();
    }
}

public class LoudBeacon : Beacon;

[HtmlTargetElement("test-host")]
public class Host : UiComponent
{
    public bool Passive { get; set; }

    public string? Selector { get; set; }

    protected override void Build(UiElement root)
    {
        if (Selector is not null) root.Outlet<Beacon>(Selector);
        if (!Passive) root.Outlet<Beacon>();
    }
}

/// <summary>Its controller reads an outlet as it connects.</summary>
public class Eager : UiComponent
{
    protected override void Build(UiElement root) => root.Outlet<Alert>();
}
