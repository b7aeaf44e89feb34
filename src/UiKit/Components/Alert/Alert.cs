using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Components;
using UiKit.Rendering;

namespace UiKit;

/// <summary>An inline message, such as a warning or a confirmation.</summary>
/// <remarks>Keys: Enter or Space on its button dismisses it, and the focus moves on.</remarks>
/// <remarks>Events: dismiss is raised before the alert is removed, and can be canceled.</remarks>
[HtmlTargetElement("ui-alert")]
[RuntimeViewComponent]
public class Alert : UiComponent
{
    /// <summary>The component's Tailwind classes, by variant and style slot.</summary>
    public static readonly ClassVariants<Alert, Part> Variants = new(v => v
        .Base("flex items-start gap-3 rounded-ui border p-4 text-sm")
        .Base("dark:bg-ui-surface has-[>[data-slot=content]:empty]:hidden")
        .Base(Part.Icon, "flex shrink-0 text-xl")
        .Base(Part.Content, "flex min-w-0 flex-1 flex-col gap-1 wrap-anywhere")
        .Base(Part.Title, "text-sm font-semibold")
        .Base(Part.Close, "-m-1 size-7 text-base pointer-coarse:-m-3 noscript:hidden " + Looks.IconButton)
        .When(a => a.Type == AlertType.Info, s => s
            .Slot(Part.Base, "border-ui-info-border bg-ui-info-soft text-ui-info-strong")
            .Slot(Part.Base, "dark:border-ui-info-border dark:text-ui-info-strong")
            .Slot(Part.Icon, "text-ui-info-accent dark:text-ui-info-accent"))
        .When(a => a.Type == AlertType.Success, s => s
            .Slot(Part.Base, "border-ui-success-border bg-ui-success-soft text-ui-success-strong")
            .Slot(Part.Base, "dark:border-ui-success-border dark:text-ui-success-strong")
            .Slot(Part.Icon, "text-ui-success-accent dark:text-ui-success-accent"))
        .When(a => a.Type == AlertType.Warning, s => s
            .Slot(Part.Base, "border-ui-warning-border bg-ui-warning-soft text-ui-warning-strong")
            .Slot(Part.Base, "dark:border-ui-warning-border dark:text-ui-warning-strong")
            .Slot(Part.Icon, "text-ui-warning-accent dark:text-ui-warning-accent"))
        .When(a => a.Type == AlertType.Error, s => s
            .Slot(Part.Base, "border-ui-danger-border bg-ui-danger-soft text-ui-danger-strong")
            .Slot(Part.Base, "dark:border-ui-danger-border dark:text-ui-danger-strong")
            .Slot(Part.Icon, "text-ui-danger-accent dark:text-ui-danger-accent")));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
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

    /// <summary>The kind of message.</summary>
    /// <remarks>Warnings and errors interrupt a screen reader. The other kinds are announced when it is idle.</remarks>
    public AlertType Type { get; set; }

    /// <summary>A heading above the message.</summary>
    public string? Title { get; set; }

    /// <summary>The message, if there is no child content.</summary>
    public string? Body { get; set; }

    /// <summary>Shows the icon for the alert's type.</summary>
    public bool Icon { get; set; }

    /// <summary>Adds a button that dismisses the alert.</summary>
    public bool Dismissible { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        root.Set("role", Type is AlertType.Warning or AlertType.Error ? "alert" : "status");
        if (!Dismissible) root.WithoutIdleController("ui-alert");
    }
}
