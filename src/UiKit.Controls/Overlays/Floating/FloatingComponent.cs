namespace UiKit.Controls;

/// <summary>
/// The base of a control whose panel floats by its trigger, over everything else and inside the window.
/// </summary>
/// <remarks>
/// Events:
/// opened is sent once it shows.
/// closed is sent once it has closed.
/// </remarks>
public abstract class FloatingComponent : UiComponent
{
    /// <summary>The classes that menus, popovers and tooltips share. Restyle these to restyle them all.</summary>
    /// <remarks>
    /// The root is the anchor. With no anchors and no script, the panel is in the middle of the window.
    /// One that no flip fits is centred under or over its trigger, or at last covers it. Chromium tries only five places.
    /// WebKit 2.50 hangs when something that has position-try is hidden by an ancestor, such as a dialog that closes.
    /// It lacks field-sizing, which tells it apart here and in floating.js.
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

    /// <summary>Its style slots.</summary>
    public enum Part
    {
        /// <summary>The root, around the trigger and the panel.</summary>
        Base,

        /// <summary>The button that shows only an icon, which stands in for a trigger.</summary>
        Button,

        /// <summary>What floats.</summary>
        Panel,
    }

    /// <summary>Where the panel goes, if there is room.</summary>
    [StimulusValue]
    public Placement Placement { get; set; }
}
