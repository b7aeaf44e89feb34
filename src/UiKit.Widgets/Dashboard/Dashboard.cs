using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Widgets;

/// <summary>
/// Lays out the widgets in its child content, under a period picker. A new period updates them in place.
/// </summary>
[HtmlTargetElement("ui-dashboard")]
[SeenByChildren]
public class Dashboard : UiComponent
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static readonly ClassVariants<Dashboard, Part> Variants = new(v => v
        .Base("min-w-0")
        .Base(Part.Region, "flex min-w-0 flex-col gap-6")
        .Base(Part.Header, "flex flex-wrap items-center justify-between gap-4 *:only:data-[ui=ui-period-picker]:ms-auto")
        .Base(Part.Widgets, "flex flex-wrap gap-4"));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The part that a new period updates.</summary>
        Region,

        /// <summary>The row with the header and the period picker.</summary>
        Header,

        /// <summary>The container of the widgets.</summary>
        Widgets,
    }

    /// <summary>The period that the widgets show until the user chooses another.</summary>
    public PeriodPreset DefaultPeriod { get; set; } = PeriodPreset.Last30Days;

    /// <summary>Omits the period picker, for widgets that have no dates.</summary>
    public bool HidePicker { get; set; }

    /// <summary>Lets a widget's exception fail the page, as a test wants. By default, it is logged.</summary>
    public bool ThrowOnError { get; set; }

    /// <summary>The content beside the period picker, such as a <c>ui-page-header</c>.</summary>
    [HtmlAttributeNotBound]
    public Slot? Header { get; set; }
}
