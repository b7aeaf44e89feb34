namespace UiKit.Demo.Components;

/// <summary>A box that shows its size, resized by its corner or, for keyboards and touch screens, by a slider.</summary>
public class ResizableBox : UiComponent
{
    public static readonly ClassVariants<ResizableBox, Part> Variants = new(v => v
        .Base("flex min-w-0 flex-col gap-3")
        .Base(Part.Bar, "flex flex-wrap items-center gap-x-4 gap-y-1 text-sm")
        .Base(Part.Slider, "h-6 w-32 cursor-pointer accent-grape-600 noscript:hidden")
        .Base(Part.Size, "text-gray-600 tabular-nums dark:text-gray-400")
        .Base(Part.Box, "max-w-full min-w-16 resize-x overflow-hidden rounded-xl border p-5 shadow-xs transition-colors motion-reduce:transition-none"));

    public enum Part { Base, Bar, Slider, Size, Box }

    public required string Label { get; set; }

    protected override void Build(UiElement root) => root
        .NamedClasses("plain", "border-gray-200 bg-white dark:border-gray-800 dark:bg-gray-900")
        .NamedClasses("marked", "border-grape-700 bg-grape-500");
}
