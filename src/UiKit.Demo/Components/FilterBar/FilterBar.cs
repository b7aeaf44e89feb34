using UiKit.Demo.Models;

namespace UiKit.Demo.Components;

/// <summary>Chooses a status and a text query, tells the window, and shows how many releases match.</summary>
public class FilterBar : UiComponent
{
    public static readonly ClassVariants<FilterBar, Part> Variants = new(v => v
        .Base("flex flex-wrap items-center gap-3 text-sm")
        .Base(Part.Statuses, "flex rounded-lg bg-gray-200 p-1 dark:bg-gray-800")
        .Base(Part.Status, "cursor-pointer rounded-md px-3 py-1.5 font-medium text-gray-700 dark:text-gray-300")
        .Base(Part.Status, "aria-pressed:bg-white aria-pressed:text-gray-900 aria-pressed:shadow-xs dark:aria-pressed:bg-gray-600 dark:aria-pressed:text-white")
        .Base(Part.Status, "forced-colors:aria-pressed:outline-2")
        .Base(Part.Query, "w-full rounded-lg border border-gray-500 bg-white px-3 py-2 placeholder:text-gray-500 sm:w-56 dark:bg-gray-900 dark:placeholder:text-gray-400")
        .Base(Part.Count, "me-auto text-gray-600 dark:text-gray-400"));

    public enum Part { Base, Statuses, Status, Query, Count }

    public required ReleaseFilter Filter { get; set; }

    public int Shown { get; set; }

    public int Total { get; set; }

    protected override void Build(UiElement root) => root
        .Value("status", Filter.Status)
        .Action(On.Event<ReleasePage>("counted").Window(), "showCount");
}
