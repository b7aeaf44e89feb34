using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>What the script for updates shows and says by itself. It must be there before the network fails.</summary>
[HtmlTargetElement("ui-updates")]
internal sealed class Updates : UiComponent
{
    public static readonly ClassVariants<Updates, Part> Variants = new(v => v
        .Base(Part.Sign, """
            pointer-events-none fixed inset-x-0 top-0 bottom-auto h-1 w-full appearance-none border-0
            bg-ui-primary-tint text-ui-primary-accent forced-color-adjust-none
            indeterminate:bg-ui-primary-accent indeterminate:text-transparent motion-safe:indeterminate:animate-pulse
            [&::-moz-progress-bar]:bg-current
            [&::-webkit-progress-bar]:bg-transparent [&::-webkit-progress-value]:bg-current
            """)
        .Base(Part.Notice, $"""
            {Looks.Overlay}
            fixed inset-x-0 top-4 bottom-auto mx-auto flex w-[calc(100%-2rem)] max-w-md items-start gap-3 p-4
            rounded-ui-lg border border-ui-danger-border text-ui-text shadow-xl outline-none
            bg-ui-danger-soft dark:bg-ui-subtle
            """)
        .Base(Part.Icon, "flex shrink-0 text-xl text-ui-danger-accent")
        .Base(Part.Body, "flex min-w-0 flex-1 flex-wrap gap-x-2 gap-y-3")
        .Base(Part.Text, "basis-full wrap-anywhere")
        .Base(Part.Close, "-m-1 size-7 " + Looks.IconButton));

    public enum Part
    {
        Base,
        Sign,
        Notice,
        Icon,
        Body,
        Text,
        Close,
    }

    /// <summary>Adds the question that a dialog asks before it drops changes.</summary>
    public bool CanAsk { get; set; }

    protected override void Build(UiElement root)
    {
        var words = new
        {
            Unreached = this.Localize("The server could not be reached."),
            Failed = this.Localize("Something went wrong on the server."),
            Refused = this.Localize("The server refused this, perhaps because the page was open for too long."),
            TooLarge = this.Localize("This is too large to send. Remove a file, or choose a smaller one."),
            TooManyValues = this.Localize(Refusals.TooLarge),
            Missing = this.Localize("This no longer exists. Someone else may have deleted it."),
            SignedOut = this.Localize("You may have been signed out. Sign in again in a new tab, and then try again."),
            Elsewhere = this.Localize("The server answered with another page."),
            Unsure = this.Localize("This may not have been saved."),
            Kept = this.Localize("What you entered is still here."),
            Leave = this.Localize("Discard your changes?"),
        };
        var sign = this.Part(Part.Sign).Set("popover", "manual").Set("aria-hidden", true).Element("progress");
        root.Set("hidden", true).Value("words", words);
        root.Append(this.Wire().Element("template", sign, Notice(), CanAsk ? Question(words.Leave) : null));
    }

    private static Button Offer(string text, string name, string? href = null) => new()
    {
        Text = text,
        Href = href,
        Color = ButtonColor.Light,
        Size = ButtonSize.Small,
        Border = true,
        Attributes = new UiAttributes().Set("data-slot", name).Set("target", href is null ? null : "_blank"),
    };

    private UiElement Notice()
    {
        var body = this.Part(Part.Body).Element(
            "div",
            this.Part(Part.Text).Set("role", "alert").Element("p"),
            Offer(this.Localize("Sign in"), "link", href: "#"),
            Offer(this.Localize("Try again"), "retry"));
        var close = this.Part(Part.Close).Set("type", "button").Set("aria-label", this.Localize("Dismiss"));
        var icon = this.Part(Part.Icon).Element("span", Icons.CircleAlert);
        return this.Part(Part.Notice)
            .Set("popover", "manual")
            .Set("role", "region")
            .Set("aria-label", this.Localize("There is a problem"))
            .Set("tabindex", -1)
            .Element("div", icon, body, close.Element("button", Icons.X));
    }

    private Confirm Question(string title) => new()
    {
        Title = title,
        Content = this.Localize("They have not been saved."),
        ConfirmText = this.Localize("Discard"),
        CancelText = this.Localize("Keep editing"),
        Class = "contents",
        Trigger = new(this.Wire().Set("type", "button").Set("hidden", true).Element("button").Finished()),
    };
}
