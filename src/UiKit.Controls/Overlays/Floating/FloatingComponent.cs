namespace UiKit.Controls;

/// <summary>
/// The base class of menus, popovers and tooltips.
/// Its panel floats beside the trigger, above other content and within the window.
/// </summary>
/// <remarks>Events: opened is raised after it opens. closed is raised after it closes.</remarks>
public abstract class FloatingComponent : UiComponent
{
    /// <summary>
    /// The Tailwind classes that menus, popovers and tooltips share. Restyle this definition to change them all.
    /// </summary>
    /// <remarks>
    /// The root element is the CSS anchor.
    /// Without anchor positioning and JavaScript, the panel is centered in the window.
    /// A panel that fits on no side is centered under or over its trigger, or else covers it.
    /// Chromium tries only five fallback positions.
    /// WebKit 2.50 hangs when an ancestor hides an element that has position-try, as when a dialog closes.
    /// It lacks field-sizing, which identifies it here and in floating.js.
    /// </remarks>
    public static readonly ClassVariants<FloatingComponent, Part> Variants = new(v => v
        .Base("inline-flex max-w-full align-middle [anchor-name:--ui] [anchor-scope:--ui]")
        .Base(Part.Panel, $"""
            {Looks.Overlay}
            max-h-[calc(100dvh-1rem)] w-max max-w-[min(20rem,100vw-1rem)]
            [margin:auto] supports-[anchor-scope:all]:[margin:0.25rem_0] [position-anchor:--ui]
            supports-[field-sizing:fixed]:open:[position-try:flip-block,flip-inline,bottom,top,span-all]
            """)
        .When(f => f.Placement == Placement.BottomStart, s => s
            .Slot(Part.Panel, "[position-area:self-block-end_span-self-inline-end]"))
        .When(f => f.Placement == Placement.BottomEnd, s => s
            .Slot(Part.Panel, "[position-area:self-block-end_span-self-inline-start]"))
        .When(f => f.Placement == Placement.Bottom, s => s.Slot(Part.Panel, "[position-area:self-block-end]"))
        .When(f => f.Placement == Placement.TopStart, s => s
            .Slot(Part.Panel, "[position-area:self-block-start_span-self-inline-end]"))
        .When(f => f.Placement == Placement.TopEnd, s => s
            .Slot(Part.Panel, "[position-area:self-block-start_span-self-inline-start]"))
        .When(f => f.Placement == Placement.Top, s => s.Slot(Part.Panel, "[position-area:self-block-start]"))
        .When(f => f.Placement == Placement.Start, s => s
            .Slot(Part.Panel, "[position-area:self-inline-start] " + Beside))
        .When(f => f.Placement == Placement.End, s => s.Slot(Part.Panel, "[position-area:self-inline-end] " + Beside)));

    private const string Beside = "supports-[anchor-scope:all]:[margin:0_0.25rem] "
        + "supports-[field-sizing:fixed]:open:[position-try:flip-inline,self-block-end,self-block-start]";

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element, around the trigger and the panel.</summary>
        Base,

        /// <summary>The icon button that is shown when there is no trigger.</summary>
        Button,

        /// <summary>The floating panel.</summary>
        Panel,
    }

    /// <summary>The preferred position of the panel.</summary>
    [StimulusValue]
    public Placement Placement { get; set; }
}
