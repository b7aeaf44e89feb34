using UiKit.Demo.Models;

namespace UiKit.Demo.Components;

/// <summary>
/// Hosts the cards, filters them, and keeps the filter and the selection in the URL so that they survive a reload.
/// </summary>
public class ReleasePage : UiComponent
{
    public static readonly ClassVariants<ReleasePage> Variants = new(v => v.Base("flex flex-col gap-5"));

    [StimulusValue]
    public required ReleaseFilter Filter { get; set; }

    protected override void Build(UiElement root) => root
        .Action(On.Event<FilterBar>("changed").Window(), "filter")
        .Action(On.Event<ReleaseCard>("selected"), "select")
        .Action(On.Event<DetailPanel>("closed"), "deselect");
}
