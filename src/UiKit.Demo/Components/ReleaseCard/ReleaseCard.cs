using Microsoft.AspNetCore.Mvc;
using UiKit.Demo.Models;

namespace UiKit.Demo.Components;

/// <summary>
/// One release, as a Card.
/// It registers itself with the page, and replaces itself with the server's response to a change.
/// </summary>
public class ReleaseCard : Card
{
    public static new readonly ClassVariants<ReleaseCard, OwnPart> Variants =
        Card.Variants.Extend<ReleaseCard, OwnPart>(v => v
            .Base("relative flex flex-col gap-1 border-s-4 p-5 hover:shadow-md aria-busy:opacity-60")
            .Base(OwnPart.Heading, "flex items-start justify-between gap-3")
            .Base(OwnPart.Name, "cursor-pointer text-start text-base font-semibold wrap-anywhere")
            .Base(OwnPart.Name, "after:absolute after:inset-0")
            .Base(OwnPart.Facts, "text-ui-muted")
            .Base(OwnPart.Actions, "relative mt-auto flex gap-2 self-start pt-4")
            .When(c => c.Status == ReleaseStatus.Pending, "border-s-yellow-500 dark:border-s-yellow-500")
            .When(c => c.Status == ReleaseStatus.Deployed, "border-s-green-600 dark:border-s-green-600")
            .When(c => c.Status == ReleaseStatus.Failed, "border-s-red-600 dark:border-s-red-600"));

    public enum OwnPart { Base, Heading, Name, Facts, Actions }

    public required Release Release { get; set; }

    [StimulusValue]
    public int Id => Release.Id;

    [StimulusValue]
    public string Name => Release.Name;

    [StimulusValue]
    public string Words => Release.Words;

    [StimulusValue]
    public ReleaseStatus Status => Release.Status;

    public BadgeColor StatusColor => Status switch
    {
        ReleaseStatus.Deployed => BadgeColor.Green,
        ReleaseStatus.Failed => BadgeColor.Red,
        _ => BadgeColor.Yellow,
    };

    public static ReleaseCard Of(Release release, bool hidden = false) =>
        new() { Release = release, Attributes = { ["hidden"] = hidden } };

    protected override void Build(UiElement root)
    {
        root.Tag = "article";
        root.RegisterWith<ReleasePage>().Value("url", Context.Url.Action("Change", "Releases", new { id = Id }));
    }
}
