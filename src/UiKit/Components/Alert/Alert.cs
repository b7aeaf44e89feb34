using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Components;
using UiKit.Rendering;

namespace UiKit;

/// <summary>A message in the flow of the page. Dismissing it sends the cancellable event <c>ui-alert:dismiss</c>.</summary>
[HtmlTargetElement("ui-alert")]
[RuntimeViewComponent]
public class Alert : UiComponent
{
    /// <summary>The classes of each variant.</summary>
    public static readonly ClassVariants<Alert, Part> Variants = new(v => v
        .Base("flex items-start gap-3 rounded-lg border p-4 text-sm has-[>[data-slot=content]:empty]:hidden")
        .Base(Part.Icon, "flex shrink-0 text-xl")
        .Base(Part.Content, "flex min-w-0 flex-1 flex-col gap-1 wrap-anywhere")
        .Base(Part.Title, "text-sm font-semibold")
        .Base(Part.Close, "-m-1 size-7 text-base noscript:hidden " + Looks.IconButton)
        .When(a => a.Type == AlertType.Info, s => s
            .Slot(Part.Base, "border-blue-200 bg-blue-50 text-blue-900 dark:border-blue-900 dark:bg-blue-950 dark:text-blue-100")
            .Slot(Part.Icon, "text-blue-600 dark:text-blue-400"))
        .When(a => a.Type == AlertType.Success, s => s
            .Slot(Part.Base, "border-green-200 bg-green-50 text-green-900 dark:border-green-900 dark:bg-green-950 dark:text-green-100")
            .Slot(Part.Icon, "text-green-700 dark:text-green-400"))
        .When(a => a.Type == AlertType.Warning, s => s
            .Slot(Part.Base, "border-yellow-200 bg-yellow-50 text-yellow-900 dark:border-yellow-900 dark:bg-yellow-950 dark:text-yellow-100")
            .Slot(Part.Icon, "text-yellow-700 dark:text-yellow-400"))
        .When(a => a.Type == AlertType.Error, s => s
            .Slot(Part.Base, "border-red-200 bg-red-50 text-red-900 dark:border-red-900 dark:bg-red-950 dark:text-red-100")
            .Slot(Part.Icon, "text-red-600 dark:text-red-400")));

    /// <summary>Its style slots.</summary>
    public enum Part
    {
        /// <summary>The root.</summary>
        Base,

        /// <summary>The icon.</summary>
        Icon,

        /// <summary>The title and body together.</summary>
        Content,

        /// <summary>The title.</summary>
        Title,

        /// <summary>The message.</summary>
        Body,

        /// <summary>The dismiss button.</summary>
        Close,
    }

    /// <summary>What kind of news it brings. Warnings and errors interrupt a screen reader; the others wait their turn.</summary>
    public AlertType Type { get; set; }

    /// <summary>A heading above the message.</summary>
    public string? Title { get; set; }

    /// <summary>The message, if there is no content.</summary>
    public string? Body { get; set; }

    /// <summary>Shows the icon of its type.</summary>
    public bool Icon { get; set; }

    /// <summary>Adds a button that removes it.</summary>
    public bool Dismissible { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        root.Set("role", Type is AlertType.Warning or AlertType.Error ? "alert" : "status");
        if (!Dismissible) root.WithoutIdleController("ui-alert");
    }
}
