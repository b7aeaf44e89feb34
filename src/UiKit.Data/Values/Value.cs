using System.ComponentModel.DataAnnotations;
using System.Globalization;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>Displays a property's value, formatted as in a grid cell. An empty value is shown as a dash.</summary>
/// <remarks>Keys: Enter or Space on the button copies the value, and on truncated text expands it.</remarks>
/// <remarks>Events: copied is raised after the value is copied to the clipboard.</remarks>
[HtmlTargetElement("ui-value")]
public class Value : UiComponent
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static readonly ClassVariants<Value, Part> Variants = new(v => v
        .Base("inline-flex max-w-full items-center gap-1.5")
        .Base(Part.Text, "min-w-0")
        .Base(Part.Link, $"""
            min-w-0 rounded-ui-xs text-ui-primary-accent underline underline-offset-4
            pointer-coarse:min-w-11 pointer-coarse:py-3 {Looks.Focus}
            """)
        .Base(Part.Summary, Looks.Truncated)
        .Base(Part.Button, $"""
            -my-1 inline-flex size-7 shrink-0 cursor-pointer items-center justify-center rounded-ui-sm text-ui-muted
            hover:bg-current/10 hover:text-ui-text noscript:hidden print:hidden
            pointer-coarse:size-11 {Looks.Focus}
            *:last:hidden data-done:*:first:hidden data-done:*:last:block
            """)
        .Base(Part.Status, "sr-only")
        .When(value => value.Truncate, s => s.Slot(Part.Link, "truncate")));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The text.</summary>
        Text,

        /// <summary>The text, when it is a link.</summary>
        Link,

        /// <summary>The text, when it is truncated.</summary>
        Summary,

        /// <summary>The copy button.</summary>
        Button,

        /// <summary>The status message that tells screen readers of the copy.</summary>
        Status,
    }

    /// <summary>The model property to display.</summary>
    [HtmlAttributeName("asp-for")]
    [Required]
    public ModelExpression? For { get; set; }

    /// <summary>A .NET format string, such as "N1" or "#{0}", which overrides the model's.</summary>
    public string? Format { get; set; }

    /// <summary>Adds a button that copies the text.</summary>
    public bool Copy { get; set; }

    /// <summary>Truncates the text to one line, which the user can expand.</summary>
    public bool Truncate { get; set; }

    /// <summary>A column's.</summary>
    internal ValueFormat? GivenFormat { get; init; }

    /// <summary>A column's.</summary>
    internal string? GivenLink { get; init; }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var style = new ValueStyle(string.IsNullOrEmpty(Format) ? null : Format);
        var format = GivenFormat
            ?? new(this.ReadField(For!).Expression.Metadata, Locale.Of(Context.HttpContext), style);
        var value = For!.Model is "" ? null : For.Model;
        var view = value is string markup && !Truncate && GivenFormat is null ? format.Markup?.CreateView(markup) : null;
        root.Tag = Truncate || view is not null ? "div" : "span";
        if (view is not null) root.Class("w-full items-start *:first:flex-1");
        root.Append(value is null ? format.NullText ?? "—" : view ?? (object)Shown(value, format), Content);
        if (!Copy || value is null)
        {
            root.WithoutController();
            return;
        }

        var text = format.TextOf(value);
        var button = this.Part(Part.Button)
            .Set("type", "button")
            .Set("aria-label", this.Localize("Copy {0}", text))
            .Action(On.Click, "copy")
            .Element("button", new Icon { Name = "copy" }, new Icon { Name = "check" });
        root.Value("text", text).Value("done", this.Localize("Copied")).Value("failed", this.Localize("Not copied"));
        root.Append(button, this.Part(Part.Status).Set("role", "status").Target("status").Element("span"));
    }

    private UiElement Shown(object value, ValueFormat format)
    {
        var text = format.TextOf(value);
        var link = GivenLink ?? format.LinkOf(value);
        if (link is not null) return this.Part(Part.Link).Set("href", link).Element("a", text);
        if (Truncate) return this.Part(Part.Text).Element("details", this.Part(Part.Summary).Element("summary", text));
        var lines = text.Contains('\n', StringComparison.Ordinal) ? "whitespace-pre-line" : null;
        if (!format.Kind.IsDate()) return this.Part(Part.Text).Class(lines).Element("bdi", text);

        var iso = ((IFormattable)format.Plain(value)).ToString(
            format.IsDay ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture);
        return this.Part(Part.Text).Set("datetime", iso).Element("time", text);
    }
}
