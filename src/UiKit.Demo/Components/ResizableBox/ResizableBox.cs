namespace UiKit.Demo.Components;

/// <summary>
/// A box that shows its size, resized by its corner or, for keyboards and touch screens, by a slider.
/// </summary>
public class ResizableBox : UiComponent
{
    public static readonly ClassVariants<ResizableBox, Part> Variants = new(v => v
        .Base("flex min-w-0 flex-col gap-3")
        .Base(Part.Bar, "flex flex-wrap items-center gap-x-4 gap-y-1 text-sm")
        .Base(Part.Slider, "h-6 w-32 cursor-pointer accent-ui-primary-accent noscript:hidden")
        .Base(Part.Slider, "rounded-ui-sm outline-offset-2 outline-ui-ring focus-visible:outline-2")
        .Base(Part.Size, "tabular-nums")
        .Base(Part.Box, "max-w-full min-w-16 resize-x overflow-hidden rounded-ui-lg border")
        .Base(Part.Box, "p-5 shadow-xs transition-colors motion-reduce:transition-none")
        .When(b => b.IsEmpty, s => s
            .Slot(Part.Box, "grid place-items-center p-2 text-center")
            .Slot(Part.Size, "font-semibold sm:text-2xl")));

    public enum Part { Base, Bar, Slider, Size, Box }

    public required string Label { get; set; }

    /// <summary>With nothing else in it, the box holds its own size.</summary>
    public bool IsEmpty => Content is null;

    protected override void Build(UiElement root) => root
        .NamedClasses("plain", "border-ui-border bg-ui-surface")
        .NamedClasses("marked", "border-ui-primary-hover bg-ui-primary text-ui-on-primary forced-colors:outline-4");
}
