using UiKit.Previews;

namespace UiKit.Demo.Components;

/// <summary>Shows the Razor of one of the demo's views, or some other code, in colour.</summary>
public class PageSource : UiComponent
{
    public static readonly ClassVariants<PageSource, Part> Variants = new(v => v
        .Base("min-w-0 overflow-x-auto rounded-ui-lg border border-ui-border")
        .Base("bg-ui-background p-4 text-[0.8125rem]/6 text-ui-text")
        .Base("-outline-offset-2 print:wrap-anywhere print:whitespace-pre-wrap")
        .Base(Part.Tag, "text-ui-primary-text")
        .Base(Part.Name, "text-ui-info-text")
        .Base(Part.Text, "text-ui-success-text")
        .Base(Part.Code, "text-ui-warning-text"));

    public enum Part { Base, Tag, Name, Text, Code }

    /// <summary>The view's path, as MVC gives it.</summary>
    public string? Path { get; set; }

    /// <summary>What to show if there is no path.</summary>
    public string Code { get; set; } = "";

    /// <summary>Null if the demo has no such view.</summary>
    public static string? ResourceOf(string? path) => typeof(PageSource).Assembly.GetManifestResourceNames()
        .FirstOrDefault(name => name.StartsWith("/Views/", StringComparison.Ordinal) && name.Replace('\\', '/') == path);

    protected override void Build(UiElement root)
    {
        var pieces = Highlighter.Split(Path is null ? Code : Read(Path))
            .Select(object (piece) =>
                piece.Kind is null ? piece.Text : this.Part(piece.Kind).Element("span", piece.Text));
        root.Tag = "pre";
        root.Set("tabindex", 0).Set("dir", "ltr");
        root.Append(this.Wire().Element("code", pieces));
    }

    private static string Read(string path)
    {
        using var reader = new StreamReader(typeof(PageSource).Assembly.GetManifestResourceStream(ResourceOf(path)!)!);
        return reader.ReadToEnd().TrimEnd();
    }
}
