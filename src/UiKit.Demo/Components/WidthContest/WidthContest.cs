namespace UiKit.Demo.Components;

/// <summary>Marks a box inside it that is over twice as wide as every other.</summary>
public class WidthContest : UiComponent
{
    public static readonly ClassVariants<WidthContest> Variants = new(v => v.Base("flex flex-col gap-8"));

    protected override void Build(UiElement root) => root
        .Outlet<ResizableBox>()
        .Action(On.Event<ResizableBox>("resized"), "compare");
}
