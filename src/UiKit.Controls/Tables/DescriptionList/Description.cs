using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Controls;

/// <summary>
/// One term and value of a <see cref="DescriptionList"/>.
/// Child content is the value, and an empty value is shown as a dash.
/// </summary>
[HtmlTargetElement("ui-description")]
public class Description : UiComponent
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static readonly ClassVariants<Description, Part> Variants = new(v => v
        .Base("flex min-w-0 flex-wrap gap-x-4 gap-y-1 border-ui-border")
        .Base(Part.Term, "w-32 max-w-full font-normal wrap-anywhere text-ui-muted")
        .Base(Part.Value, "min-w-0 flex-[1_1_8rem] wrap-anywhere"));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The term.</summary>
        Term,

        /// <summary>The value.</summary>
        Value,
    }

    /// <summary>The term. It is required unless <c>asp-for</c> supplies it.</summary>
    public string? Term { get; set; }

    /// <summary>A model property that supplies the term and the value. Showing its value requires UiKit.Data.</summary>
    [HtmlAttributeName("asp-for")]
    public ModelExpression? For { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var isNamedByModel = string.IsNullOrWhiteSpace(Term) && For is not null;
        var term = isNamedByModel ? Labels.Of(this.ReadField(For!).Expression.Metadata) : Term;
        if (string.IsNullOrWhiteSpace(term)) throw new PropException("Description needs 'term', or 'asp-for'.");
        root.Append(
            this.Part(Part.Term).Element("dt", term),
            this.Part(Part.Value).Element("dd", Content ?? BoundValue() ?? (object)"—"));
    }

    private UiComponent? BoundValue()
    {
        if (For is null) return null;
        var presenter = Context.HttpContext.RequestServices.GetService<IUiValuePresenter>() ?? throw new PropException(
            "Description shows an 'asp-for' value with UiKit.Data. Add that package, and call AddUiKitData().");
        return presenter.Present(For);
    }
}
