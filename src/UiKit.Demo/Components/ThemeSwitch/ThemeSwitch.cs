namespace UiKit.Demo.Components;

/// <summary>Switches between light and dark. A cookie keeps the choice, so the server paints it first.</summary>
public class ThemeSwitch : UiComponent
{
    private const string Cookie = "theme";

    public static readonly ClassVariants<ThemeSwitch, Part> Variants = new(v => v
        .Base("flex cursor-pointer items-center gap-2 rounded-full text-sm font-medium text-ui-muted noscript:hidden print:hidden")
        .Base(Part.Track, "flex h-6 w-10 rounded-full bg-ui-neutral-500 p-1 dark:bg-ui-primary forced-colors:outline-1")
        .Base(Part.Thumb, "size-4 rounded-full bg-white transition-[margin] motion-reduce:transition-none dark:ms-4 forced-colors:bg-[CanvasText]"));

    public enum Part { Base, Track, Thumb }

    public static string? ChosenBy(HttpRequest request) => request.Cookies[Cookie] is "light" or "dark" ? request.Cookies[Cookie] : null;

    protected override void Build(UiElement root)
    {
        root.Tag = "button";
        root.Set("type", "button").Set("role", "switch").Set("aria-checked", ChosenBy(Context.HttpContext.Request) == "dark")
            .Value("cookie", Cookie).Action("toggle");
        root.Append("Dark mode", this.Part(Part.Track).Element("span", this.Part(Part.Thumb).Element("span")));
    }
}
