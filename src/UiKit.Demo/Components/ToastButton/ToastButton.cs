namespace UiKit.Demo.Components;

/// <summary>A Button that shows a toast: a subclass with a controller of its own.</summary>
public class ToastButton : Button
{
    [StimulusValue]
    public string Message { get; set; } = "Done.";

    protected override void Build(UiElement root)
    {
        base.Build(root);
        root.Action(On.Click, "notify");
    }
}
