using Microsoft.AspNetCore.Mvc;
using UiKit.Demo.Models;

namespace UiKit.Demo.Components;

/// <summary>One release. It registers itself with the page, and replaces itself with the server's answer to a change.</summary>
public class ReleaseCard : UiComponent
{
    public static readonly ClassVariants<ReleaseCard, Part> Variants = new(v => v
        .Base("relative flex min-w-0 flex-col gap-1 rounded-ui-lg border border-s-4 border-ui-border bg-ui-surface p-5 shadow-xs hover:shadow-md")
        .Base("aria-busy:opacity-60 aria-[current]:ring-2 aria-[current]:ring-ui-ring forced-colors:aria-[current]:outline-2")
        .Base(Part.Heading, "flex items-start justify-between gap-3")
        .Base(Part.Name, "cursor-pointer text-start font-semibold wrap-anywhere after:absolute after:inset-0")
        .Base(Part.Facts, "text-sm text-ui-muted")
        .Base(Part.Actions, "relative mt-auto flex gap-2 self-start pt-4")
        .When(c => c.Status == ReleaseStatus.Pending, "border-s-yellow-500")
        .When(c => c.Status == ReleaseStatus.Deployed, "border-s-green-600")
        .When(c => c.Status == ReleaseStatus.Failed, "border-s-red-600"));

    public enum Part { Base, Heading, Name, Facts, Actions }

    [StimulusValue]
    public required int Id { get; set; }

    [StimulusValue]
    public required string Name { get; set; }

    [StimulusValue]
    public required string Version { get; set; }

    [StimulusValue]
    public ReleaseEnvironment Environment { get; set; }

    [StimulusValue]
    public ReleaseStatus Status { get; set; }

    public BadgeColor StatusColor => Status switch
    {
        ReleaseStatus.Deployed => BadgeColor.Green,
        ReleaseStatus.Failed => BadgeColor.Red,
        _ => BadgeColor.Yellow,
    };

    public static ReleaseCard Of(Release release, bool hidden = false) => new()
    {
        Id = release.Id,
        Name = release.Name,
        Version = release.Version,
        Environment = release.Environment,
        Status = release.Status,
        Attributes = { ["hidden"] = hidden },
    };

    protected override void Build(UiElement root)
    {
        root.Tag = "article";
        root.RegisterWith<ReleasePage>().Value("url", Context.Url.Action("Change", "Releases", new { id = Id }));
    }
}
