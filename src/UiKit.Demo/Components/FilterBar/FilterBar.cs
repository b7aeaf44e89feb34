using UiKit.Demo.Models;

namespace UiKit.Demo.Components;

/// <summary>Chooses a status and a text query, tells the window, and shows how many releases match.</summary>
public class FilterBar : UiComponent
{
    public static readonly ClassVariants<FilterBar, Part> Variants = new(v => v
        .Base("flex flex-wrap items-center gap-3 text-sm")
        .Base(Part.Statuses, "flex rounded-ui bg-ui-border p-1")
        .Base(Part.Status, "cursor-pointer rounded-ui-sm px-3 py-1.5 font-medium text-ui-label")
        .Base(Part.Status, "aria-pressed:bg-white aria-pressed:text-ui-neutral-900 aria-pressed:shadow-xs dark:aria-pressed:bg-ui-neutral-600 dark:aria-pressed:text-white")
        .Base(Part.Status, "forced-colors:aria-pressed:outline-2")
        .Base(Part.Query, "w-full rounded-ui border border-ui-input bg-ui-surface px-3 py-2 placeholder:text-ui-muted sm:w-56")
        .Base(Part.Count, "me-auto text-ui-muted"));

    public enum Part { Base, Statuses, Status, Query, Count }

    public required ReleaseFilter Filter { get; set; }

    public int Shown { get; set; }

    public int Total { get; set; }

    protected override void Build(UiElement root) => root
        .Value("status", Filter.Status)
        .Action(On.Event<ReleasePage>("counted").Window(), "showCount");
}
