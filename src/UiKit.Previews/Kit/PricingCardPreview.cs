using System.ComponentModel;

namespace UiKit.Previews;

[Category("Content")]
internal sealed class PricingCardPreview : Preview<PricingCard>
{
    public PricingCard Default() => new()
    {
        Name = "Pro",
        Description = "For growing teams.",
        Price = 70,
        Features = ["Unlimited projects", "Priority support"],
        Href = "#pro",
        HeadingLevel = 2,
    };

    public PricingCard OwnAction() => new()
    {
        Name = "Annual",
        Price = 99.5m,
        Currency = "EUR",
        Period = "year",
        HeadingLevel = 2,
        Action = new Button { Text = "Current plan", Color = ButtonColor.Light, Disabled = true },
    };
}
