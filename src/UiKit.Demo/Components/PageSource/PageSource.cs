using System.ComponentModel.DataAnnotations;
using System.Text.RegularExpressions;

namespace UiKit.Demo.Components;

/// <summary>Shows the Razor of one of the demo's views, lightly coloured.</summary>
public partial class PageSource : UiComponent
{
    public static readonly ClassVariants<PageSource, Part> Variants = new(v => v
        .Base("min-w-0 overflow-hidden rounded-ui-lg bg-ui-neutral-900 text-ui-neutral-100 dark:border dark:border-ui-neutral-800")
        .Base(Part.Heading, "border-b border-ui-neutral-800 px-5 py-3 text-sm font-medium text-ui-neutral-300")
        .Base(Part.Code, "max-h-112 overflow-auto p-5 text-[0.8125rem]/6 scheme-dark -outline-offset-2 print:max-h-none print:wrap-anywhere print:whitespace-pre-wrap")
        .Base(Part.Tag, "text-grape-300")
        .Base(Part.Text, "text-emerald-300")
        .Base(Part.Razor, "text-amber-300")
        .When(s => s.Bare, s => s.Slot(Part.Code, "whitespace-pre-wrap")));

    public enum Part { Base, Heading, Code, Tag, Text, Razor }

    /// <summary>The view's path, as MVC gives it.</summary>
    [Required]
    public string Path { get; set; } = "";

    /// <summary>Leaves out the heading.</summary>
    public bool Bare { get; set; }

    protected override void Build(UiElement root)
    {
        var assembly = typeof(PageSource).Assembly;
        using var reader = new StreamReader(assembly.GetManifestResourceStream(assembly.GetManifestResourceNames().Single(name => name.Replace('\\', '/') == Path))!);
        var pieces = Piece().Matches(reader.ReadToEnd().TrimEnd())
            .Select(object (piece) => Enum.GetValues<Part>().FirstOrDefault(part => piece.Groups[part.ToString()].Success) is var part and not Part.Base
                ? this.Part(part).Element("span", piece.Value)
                : piece.Value);
        if (!Bare) root.Append(this.Part(Part.Heading).Element("h2", "The Razor that made this page"));
        root.Append(this.Part(Part.Code).Set("tabindex", 0).Set("dir", "ltr").Element("pre", this.Wire().Element("code", pieces)));
    }

    [GeneratedRegex("""(?<Tag></?[a-z][\w-]*)|(?<=[=(\[]|[=,] )(?<Text>"[^"@\n]*")|(?<Razor>@\w*)|\w+|[\s\S]""")]
    private static partial Regex Piece();
}
