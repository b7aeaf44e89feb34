using UiKit.Previews;

namespace UiKit.Demo.Components;

/// <summary>Shows the Razor of one of the demo's views, or other code, in color and with a Copy button.</summary>
public class PageSource : UiComponent
{
    public static readonly ClassVariants<PageSource, Part> Variants = new(v => v
        .Base("flex min-w-0 rounded-ui-lg border border-ui-border bg-ui-background")
        .Base(Part.Source, "min-w-0 grow overflow-x-auto rounded-[inherit] p-4 pe-0 text-[0.8125rem]/6 text-ui-text")
        .Base(Part.Source, "-outline-offset-2 print:wrap-anywhere print:whitespace-pre-wrap")
        .Base(Part.Tag, "text-ui-primary-text")
        .Base(Part.Name, "text-ui-info-text")
        .Base(Part.Text, "text-ui-success-text")
        .Base(Part.Code, "text-ui-warning-text"));

    public enum Part { Base, Source, Tag, Name, Text, Code }

    /// <summary>The view's path, as MVC gives it.</summary>
    public string? Path { get; set; }

    /// <summary>What to show if there is no path.</summary>
    public string Code { get; set; } = "";

    /// <summary>Null if the demo has no such view.</summary>
    public static string? ResourceOf(string? path) => typeof(PageSource).Assembly.GetManifestResourceNames()
        .FirstOrDefault(name =>
            name.StartsWith("/Views/", StringComparison.Ordinal) && name.Replace('\\', '/') == path);

    protected override void Build(UiElement root)
    {
        var pieces = Highlighter.Split(Path is null ? Code : Read(Path))
            .Select(object (piece) =>
                piece.Kind is null ? piece.Text : this.Part(piece.Kind).Element("span", piece.Text));
        var code = this.Wire().Target("code").Element("code", pieces);
        var copy = new Button
        {
            Content = new(this.Wire().Set("aria-live", "polite").Target("label").Element("span", "Copy")),
            Color = ButtonColor.Ghost,
            Size = ButtonSize.Small,
            Class = "m-1 shrink-0 self-start noscript:hidden print:hidden",
            Attributes = this.Wire().Action(On.Click, "copy"),
        };
        root.Set("dir", "ltr");
        root.Append(this.Part(Part.Source).Set("tabindex", 0).Element("pre", code), copy);
    }

    private static string Read(string path)
    {
        using var reader = new StreamReader(typeof(PageSource).Assembly.GetManifestResourceStream(ResourceOf(path)!)!);
        return reader.ReadToEnd().TrimEnd();
    }
}
