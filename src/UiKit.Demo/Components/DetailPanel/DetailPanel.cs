using UiKit.Demo.Models;

namespace UiKit.Demo.Components;

/// <summary>Slides in with the selected release.</summary>
public class DetailPanel : UiComponent
{
    public static readonly ClassVariants<DetailPanel, Part> Variants = new(v => v
        .Base("fixed inset-y-0 inset-e-0 z-40 flex w-80 max-w-full flex-col gap-6 border-s border-ui-border bg-ui-surface p-6 shadow-2xl")
        .Base("transition-transform duration-200 motion-reduce:transition-none")
        .Base(Part.Heading, "flex items-start justify-between gap-4")
        .Base(Part.Name, "text-xl font-semibold wrap-anywhere")
        .Base(Part.Facts, "grid grid-cols-2 gap-y-3 text-sm *:odd:text-ui-muted *:even:font-medium *:even:capitalize"));

    public enum Part { Base, Heading, Name, Facts }

    /// <summary>Null until one is selected, which the controller sees as having no value.</summary>
    [StimulusValue]
    public Release? Release { get; set; }

    protected override void Build(UiElement root)
    {
        root.Tag = "section";
        root.Set("aria-label", "Release details")
            .NamedClasses("closed", "invisible translate-x-full rtl:-translate-x-full")
            .Action(On.Event<ReleaseCard>("selected").Window(), "open")
            .Action(On.Event<ReleaseCard>("shown").Window(), "refresh")
            .Action(On.KeyDown("esc").Window(), "close");
        if (Release is null) root.ApplyClasses("closed");
    }
}
