using System.ComponentModel.DataAnnotations;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Components;
using UiKit.Rendering;

namespace UiKit;

/// <summary>A pricing plan with its price and features. Cards in one row align their buttons.</summary>
[HtmlTargetElement("ui-pricing-card")]
[RuntimeViewComponent]
public class PricingCard : UiComponent
{
    /// <summary>The component's Tailwind classes, by variant and style slot.</summary>
    public static readonly ClassVariants<PricingCard, Part> Variants = new(v => v
        .Base("flex min-w-0 flex-col gap-6 rounded-ui-xl p-6 wrap-anywhere shadow-xs " + Looks.Surface)
        .Base(Part.Header, "flex flex-col gap-2")
        .Base(Part.Name, "text-lg font-semibold")
        .Base(Part.Description, "text-sm " + Looks.Muted)
        .Base(Part.Price, "mt-auto pt-2 text-4xl font-bold tracking-tight")
        .Base(Part.Period, "text-sm font-normal tracking-normal " + Looks.Muted)
        .Base(Part.Features, "flex flex-col gap-3 text-sm")
        .Base(Part.Feature, "flex items-start gap-3")
        .Base(Part.Check, "flex shrink-0 text-xl text-ui-primary-accent dark:text-ui-primary-accent")
        .Base(Part.Action, "mt-auto grid")
        .When(c => c.Featured, s => s
            .Slot(Part.Base, "shadow-lg ring-1 forced-colors:outline-2")
            .Slot(Part.Base, "border-ui-primary-accent ring-ui-primary-accent")
            .Slot(Part.Base, "dark:border-ui-primary-accent dark:ring-ui-primary-accent")
            .Slot(Part.Name, "text-ui-primary-text dark:text-ui-primary-text")));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The name, description and price together.</summary>
        Header,

        /// <summary>The plan's name.</summary>
        Name,

        /// <summary>The description.</summary>
        Description,

        /// <summary>The price.</summary>
        Price,

        /// <summary>The period after the price.</summary>
        Period,

        /// <summary>The list of features.</summary>
        Features,

        /// <summary>One feature.</summary>
        Feature,

        /// <summary>The mark before a feature.</summary>
        Check,

        /// <summary>The wrapper of the button.</summary>
        Action,
    }

    /// <summary>The plan's name.</summary>
    [Required]
    public string? Name { get; set; }

    /// <summary>A sentence that says whom the plan suits.</summary>
    public string? Description { get; set; }

    /// <summary>The price. A whole amount is shown without decimals.</summary>
    [Required]
    public decimal? Price { get; set; }

    /// <summary>The ISO 4217 currency code. The default is USD.</summary>
    [RegularExpression("[A-Za-z]{3}", ErrorMessage = "Give it a three-letter ISO 4217 code, such as USD or EUR.")]
    [AllowNull]
    public string Currency { get; set => field = string.IsNullOrEmpty(value) ? "USD" : value; } = "USD";

    /// <summary>The billing period. The default is "month", and an empty string shows none.</summary>
    public string? Period { get; set; }

    /// <summary>The features that the plan includes.</summary>
    public IReadOnlyList<string>? Features { get; set; }

    /// <summary>The label of the default button. The default is "Get started".</summary>
    public string? Cta { get; set; }

    /// <summary>The URL of the default button.</summary>
    public string? Href { get; set; }

    /// <summary>Highlights the card among its neighbors.</summary>
    public bool Featured { get; set; }

    /// <summary>The heading level of the plan's name.</summary>
    [Range(1, 6)]
    public int HeadingLevel { get; set; } = 3;

    /// <summary>Content that replaces the default button.</summary>
    [HtmlAttributeNotBound]
    public Slot? Action { get; set; }

    /// <summary>The price, formatted in the request's culture.</summary>
    public string FormattedPrice => Money.Format(Price ?? 0, Currency.ToUpperInvariant(), CultureInfo.CurrentCulture);
}
