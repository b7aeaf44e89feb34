using UiKit.Controls;
using UiKit.Demo.Models;

namespace UiKit.Demo.Components;

/// <summary>Slides in with the checks, changes and history of the selected release.</summary>
public class DetailPanel : UiComponent
{
    public static readonly ClassVariants<DetailPanel> Variants = new(v => v.Base("absolute"));

    /// <summary>Null until one is selected.</summary>
    public Release? Release { get; set; }

    protected override void Build(UiElement root) => root
        .Value("release", Release?.Id)
        .Outlet<Drawer>()
        .Action(On.Event<ReleaseCard>("selected").Window(), "open")
        .Action(On.Event<Drawer>("closed"), "closed");
}
