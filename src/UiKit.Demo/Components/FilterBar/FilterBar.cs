using Microsoft.AspNetCore.Mvc.Rendering;
using UiKit.Demo.Models;

namespace UiKit.Demo.Components;

/// <summary>Chooses a status and a text query, tells the window, and shows how many releases match.</summary>
public class FilterBar : UiComponent
{
    public static readonly ClassVariants<FilterBar, Part> Variants = new(v => v
        .Base("flex flex-wrap items-center gap-3 text-sm")
        .Base(Part.Count, "ms-auto text-ui-muted"));

    public enum Part { Base, Count }

    public required ReleaseFilter Filter { get; set; }

    public int Shown { get; set; }

    public int Total { get; set; }

    public IEnumerable<SelectListItem> Statuses =>
    [
        new("All", ""),
        .. Enum.GetNames<ReleaseStatus>().Select(name => new SelectListItem(name, name.ToLowerInvariant())),
    ];

    protected override void Build(UiElement root)
    {
        root.Tag = "form";
        root.Set("role", "search")
            .Action(On.Input, "announce")
            .Action(On.Submit.Prevent(), "announce")
            .Action(On.Event<ReleasePage>("counted").Window(), "showCount");
    }
}
