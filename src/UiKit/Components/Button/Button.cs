using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Components;
using UiKit.Rendering;

namespace UiKit;

/// <summary>A button, or a link that looks like one.</summary>
/// <remarks>Keys: Enter or Space presses it. Enter follows it if it is a link.</remarks>
[HtmlTargetElement("ui-button")]
[RuntimeViewComponent]
public partial class Button : UiComponent
{
    /// <summary>The component's Tailwind classes, by variant and style slot.</summary>
    public static readonly ClassVariants<Button> Variants = new(v => v
        .Base("inline-flex max-w-full cursor-pointer items-center justify-center gap-2 border")
        .Base("border-transparent text-center font-semibold transition-colors motion-reduce:transition-none")
        .Base(Looks.FocusAlsoInDark + " pointer-coarse:min-h-11")
        .When(b => b.Color == ButtonColor.Primary, "bg-ui-primary text-ui-on-primary hover:bg-ui-primary-hover")
        .When(b => b.Color == ButtonColor.Secondary, "bg-ui-secondary text-ui-on-secondary hover:bg-ui-secondary-hover")
        .When(b => b.Color == ButtonColor.Dark,
            "bg-ui-neutral-900 text-white hover:bg-ui-neutral-700 dark:bg-ui-neutral-700 dark:hover:bg-ui-neutral-600")
        .When(b => b.Color == ButtonColor.Light,
            "bg-ui-neutral-100 text-ui-neutral-900 hover:bg-ui-neutral-200 dark:bg-ui-neutral-200 dark:hover:bg-white")
        .When(b => b.Color == ButtonColor.SecondaryLight,
            "bg-ui-secondary-tint text-ui-secondary-strong hover:bg-ui-secondary-border")
        .When(b => b.Color == ButtonColor.SecondaryLight,
            "dark:bg-ui-secondary-tint dark:text-ui-secondary-strong dark:hover:bg-ui-secondary-border")
        .When(b => b.Color == ButtonColor.Danger, "bg-ui-danger text-ui-on-danger hover:bg-ui-danger-hover")
        .When(b => b.Color == ButtonColor.Ghost, "bg-transparent text-ui-label hover:bg-current/10")
        .When(b => b.Size == ButtonSize.Small, "px-3 py-1.5 text-xs pointer-coarse:px-4")
        .When(b => b.Size == ButtonSize.Medium, "px-4 py-2 text-sm")
        .When(b => b.Size == ButtonSize.Large, "px-6 py-2.5 text-base")
        .When(b => b.Rounded == ButtonRounded.Small, "rounded-ui-xs")
        .When(b => b.Rounded == ButtonRounded.Medium, "rounded-ui")
        .When(b => b.Rounded == ButtonRounded.Full, "rounded-full")
        .When(b => b.Border, "bg-ui-surface dark:bg-ui-surface")
        .When(b => b.Disabled, "pointer-events-none opacity-50 forced-colors:text-[GrayText]")
        .When(b => b.Busy, "pointer-events-none opacity-80 motion-safe:*:first:animate-ui-spin *:first:shrink-0")
        .When(b => b.Border && b.Color == ButtonColor.Primary,
            "border-ui-primary-accent text-ui-primary-text hover:bg-ui-primary-soft")
        .When(b => b.Border && b.Color == ButtonColor.Primary,
            "dark:border-ui-primary-accent dark:text-ui-primary-text dark:hover:bg-ui-primary-soft")
        .When(b => b.Border && b.Color == ButtonColor.Secondary,
            "border-ui-secondary-accent text-ui-secondary-text hover:bg-ui-secondary-soft")
        .When(b => b.Border && b.Color == ButtonColor.Secondary,
            "dark:border-ui-secondary-accent dark:text-ui-secondary-text dark:hover:bg-ui-secondary-soft")
        .When(b => b.Border && b.Color == ButtonColor.Dark, "border-ui-neutral-900 text-ui-text hover:bg-ui-subtle")
        .When(b => b.Border && b.Color == ButtonColor.Dark,
            "dark:border-ui-neutral-300 dark:text-ui-text dark:hover:bg-ui-subtle")
        .When(b => b.Border && b.Color == ButtonColor.Light,
            "border-ui-border-strong text-ui-label hover:bg-ui-background")
        .When(b => b.Border && b.Color == ButtonColor.Light,
            "dark:border-ui-border-strong dark:text-ui-label dark:hover:bg-ui-subtle")
        .When(b => b.Border && b.Color == ButtonColor.SecondaryLight,
            "border-ui-secondary-border text-ui-secondary-text hover:bg-ui-secondary-soft")
        .When(b => b.Border && b.Color == ButtonColor.SecondaryLight,
            "dark:border-ui-secondary-border dark:hover:bg-ui-secondary-soft")
        .When(b => b.Border && b.Color == ButtonColor.Danger,
            "border-ui-danger-accent text-ui-danger-text hover:bg-ui-danger-soft")
        .When(b => b.Border && b.Color == ButtonColor.Ghost,
            "border-ui-border-strong bg-transparent dark:bg-transparent"));

    /// <summary>As many letters as the largest size fits on a screen 320 px wide.</summary>
    private const int LongestWholeWord = 20;

    /// <summary>The color of the button.</summary>
    public ButtonColor Color { get; set; }

    /// <summary>The size of the button.</summary>
    public ButtonSize Size { get; set; }

    /// <summary>The corner radius.</summary>
    public ButtonRounded Rounded { get; set; }

    /// <summary>Outlined instead of filled.</summary>
    public bool Border { get; set; }

    /// <summary>Disables the button or link.</summary>
    public bool Disabled { get; set; }

    /// <summary>Shows a spinner before the label, and disables the button or link.</summary>
    public bool Busy { get; set; }

    /// <summary>A URL, which makes the button a link. <c>~/</c> stands for the app's root.</summary>
    public string? Href { get; set; }

    /// <summary>The label, if there is no child content.</summary>
    public string? Text { get; set; }

    /// <summary>An alternate label. Each click switches between the two labels.</summary>
    public string? ClickedText { get; set; }

    /// <summary>
    /// The HTML <c>type</c>. The default is <c>button</c>, so a button submits a form only with <c>submit</c>.
    /// </summary>
    public string? Type { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var url = Url();
        if (url is null || string.Equals(Type, "submit", StringComparison.OrdinalIgnoreCase))
        {
            root.Tag = "button";
            root.Set("type", string.IsNullOrEmpty(Type) ? "button" : Type);
            if (url is not null) root.Set("formaction", url);
            if (Disabled || Busy) root.Set("disabled", true);
        }
        else
        {
            root.Tag = "a";
            if (Disabled || Busy) root.Set("role", "link").Set("aria-disabled", true);
            else root.Set("href", url);
        }

        if (!string.IsNullOrEmpty(ClickedText)) root.Value(nameof(ClickedText), ClickedText).Action(On.Click, "toggle");
        else root.WithoutIdleController("ui-button");

        // Only where needed: a button that may break anywhere also shrinks to one letter in a tight row or table.
        if (HasLongWord(ClickedText) || HasLongLabel()) root.Class("wrap-anywhere");
        if (Busy) root.Append(Icons.LoaderCircle, Content ?? (object?)Text).Set("aria-busy", true);
        else if (Content is null) root.Append(Text);
    }

    internal override string FinishClasses(string classes) => ButtonHover.Fit(this, classes);

    private static bool HasLongWord(string? words)
    {
        if (words is null || words.Length <= LongestWholeWord) return false;
        foreach (var word in words.AsSpan().Split(' '))
        {
            if (word.End.Value - word.Start.Value > LongestWholeWord) return true;
        }

        return false;
    }

    private bool HasLongLabel() =>
        Content?.Content is not HtmlString { Value.Length: <= LongestWholeWord }
        && HasLongWord(Shared.WordsOf(Content, Text));
}
