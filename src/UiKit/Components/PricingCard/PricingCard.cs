using System.ComponentModel.DataAnnotations;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Components;
using UiKit.Rendering;

namespace UiKit;

/// <summary>A plan with its price and features. Cards in one row keep their buttons in line.</summary>
[HtmlTargetElement("ui-pricing-card")]
[RuntimeViewComponent]
public class PricingCard : UiComponent
{
    /// <summary>The classes of each variant.</summary>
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

    /// <summary>Its style slots.</summary>
    public enum Part
    {
        /// <summary>The root.</summary>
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

    /// <summary>A sentence on whom it suits.</summary>
    public string? Description { get; set; }

    /// <summary>The price. A whole amount shows no decimals.</summary>
    [Required]
    public decimal? Price { get; set; }

    /// <summary>The ISO 4217 code of the currency; USD unless given.</summary>
    [RegularExpression("[A-Za-z]{3}", ErrorMessage = "Give it a three-letter ISO 4217 code, such as USD or EUR.")]
    [AllowNull]
    public string Currency { get; set => field = string.IsNullOrEmpty(value) ? "USD" : value; } = "USD";

    /// <summary>What the price pays for; "month" unless given. Empty shows none.</summary>
    public string? Period { get; set; }

    /// <summary>What the plan includes.</summary>
    public IReadOnlyList<string>? Features { get; set; }

    /// <summary>The label of the default button; "Get started" unless given.</summary>
    public string? Cta { get; set; }

    /// <summary>Where the default button leads.</summary>
    public string? Href { get; set; }

    /// <summary>Makes it stand out from its neighbours.</summary>
    public bool Featured { get; set; }

    /// <summary>The level of the name's heading, to fit the page's outline.</summary>
    [Range(1, 6)]
    public int HeadingLevel { get; set; } = 3;

    /// <summary>Replaces the default button.</summary>
    [HtmlAttributeNotBound]
    public Slot? Action { get; set; }

    /// <summary>The price as the request's culture writes it.</summary>
    public string FormattedPrice => Money.Format(Price ?? 0, Currency.ToUpperInvariant(), CultureInfo.CurrentCulture);
}
