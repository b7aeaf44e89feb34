using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Components;
using UiKit.Rendering;

namespace UiKit;

/// <summary>A button, or a link that looks like one.</summary>
[HtmlTargetElement("ui-button")]
[RuntimeViewComponent]
public partial class Button : UiComponent
{
    /// <summary>The classes of each variant.</summary>
    public static readonly ClassVariants<Button> Variants = new(v => v
        .Base("inline-flex max-w-full cursor-pointer items-center justify-center gap-2 border border-transparent text-center font-semibold transition-colors motion-reduce:transition-none")
        .Base(Looks.Focus)
        .When(b => b.Color == ButtonColor.Primary, "bg-grape-600 text-white hover:bg-grape-700")
        .When(b => b.Color == ButtonColor.Secondary, "bg-rose-600 text-white hover:bg-rose-700")
        .When(b => b.Color == ButtonColor.Dark, "bg-gray-900 text-white hover:bg-gray-700 dark:bg-gray-700 dark:hover:bg-gray-600")
        .When(b => b.Color == ButtonColor.Light, "bg-gray-100 text-gray-900 hover:bg-gray-200 dark:bg-gray-200 dark:hover:bg-white")
        .When(b => b.Color == ButtonColor.SecondaryLight, "bg-rose-100 text-rose-800 hover:bg-rose-200 dark:bg-rose-950 dark:text-rose-200 dark:hover:bg-rose-900")
        .When(b => b.Size == ButtonSize.Small, "px-3 py-1.5 text-xs")
        .When(b => b.Size == ButtonSize.Medium, "px-4 py-2 text-sm")
        .When(b => b.Size == ButtonSize.Large, "px-6 py-2.5 text-base")
        .When(b => b.Rounded == ButtonRounded.Small, "rounded-sm")
        .When(b => b.Rounded == ButtonRounded.Medium, "rounded-lg")
        .When(b => b.Rounded == ButtonRounded.Full, "rounded-full")
        .When(b => b.Border, "bg-white dark:bg-gray-900")
        .When(b => b.Disabled, "pointer-events-none opacity-50 forced-colors:text-[GrayText]")
        .When(b => b.Border && b.Color == ButtonColor.Primary, "border-grape-600 text-grape-700 hover:bg-grape-50 dark:border-grape-400 dark:text-grape-300 dark:hover:bg-grape-950")
        .When(b => b.Border && b.Color == ButtonColor.Secondary, "border-rose-600 text-rose-700 hover:bg-rose-50 dark:border-rose-400 dark:text-rose-300 dark:hover:bg-rose-950")
        .When(b => b.Border && b.Color == ButtonColor.Dark, "border-gray-900 text-gray-900 hover:bg-gray-100 dark:border-gray-300 dark:text-gray-100 dark:hover:bg-gray-800")
        .When(b => b.Border && b.Color == ButtonColor.Light, "border-gray-300 text-gray-700 hover:bg-gray-50 dark:border-gray-700 dark:text-gray-200 dark:hover:bg-gray-800")
        .When(b => b.Border && b.Color == ButtonColor.SecondaryLight, "border-rose-200 text-rose-700 hover:bg-rose-50 dark:border-rose-900 dark:hover:bg-rose-950"));

    /// <summary>As many letters as the largest size fits on a screen 320 px wide.</summary>
    private const int LongestWholeWord = 20;

    /// <summary>Its colour.</summary>
    public ButtonColor Color { get; set; }

    /// <summary>Its size.</summary>
    public ButtonSize Size { get; set; }

    /// <summary>How round its corners are.</summary>
    public ButtonRounded Rounded { get; set; }

    /// <summary>Outlined instead of filled.</summary>
    public bool Border { get; set; }

    /// <summary>Dimmed, and impossible to press or follow.</summary>
    public bool Disabled { get; set; }

    /// <summary>Makes it a link. <c>~/</c> stands for the app's root.</summary>
    public string? Href { get; set; }

    /// <summary>The label, if there is no content.</summary>
    public string? Text { get; set; }

    /// <summary>A second label; each click swaps the two.</summary>
    public string? ClickedText { get; set; }

    /// <summary>The HTML <c>type</c>: <c>button</c> unless given, so that only <c>submit</c> sends a form.</summary>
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
            if (Disabled) root.Set("disabled", true);
        }
        else
        {
            root.Tag = "a";
            if (Disabled) root.Set("role", "link").Set("aria-disabled", true);
            else root.Set("href", url);
        }

        if (!string.IsNullOrEmpty(ClickedText)) root.Value(nameof(ClickedText), ClickedText).Action(On.Click, "toggle");
        else root.WithoutIdleController("ui-button");

        // Only where needed: a button that may break anywhere also shrinks to one letter in a tight row or table.
        if (HasLongWord(ClickedText) || HasLongLabel()) root.Class("wrap-anywhere");
        if (Content is null) root.Append(Text);
    }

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
        Content?.Content is not HtmlString { Value.Length: <= LongestWholeWord } && HasLongWord(Shared.WordsOf(Content, Text));
}
