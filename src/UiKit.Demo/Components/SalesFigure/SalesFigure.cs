namespace UiKit.Demo.Components;

/// <summary>A headline figure.</summary>
public class SalesFigure : UiComponent
{
    public static readonly ClassVariants<SalesFigure, Part> Variants = new(v => v
        .Base("flex flex-col items-start gap-1 rounded-ui-lg border border-ui-border bg-ui-surface p-4 shadow-xs sm:p-5")
        .Base(Part.Label, "text-sm text-ui-muted")
        .Base(Part.Value, "mb-1 text-2xl font-bold tracking-tight sm:text-3xl"));

    public enum Part { Base, Label, Value }

    public required string Label { get; set; }

    public required string Value { get; set; }

    public string? Note { get; set; }

    /// <summary>Whether the note is good news.</summary>
    public bool Good { get; set; }

    protected override void Build(UiElement root) => root.Append(
        this.Part(Part.Label).Element("p", Label),
        this.Part(Part.Value).Element("p", Value),
        new Badge { Text = Note, Color = Good ? BadgeColor.Green : BadgeColor.Gray, Shape = BadgeShape.Rounded });
}
