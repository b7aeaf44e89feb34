using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Rendering;

namespace UiKit;

/// <summary>A sample component that asks for a name and greets it. A second press resets it.</summary>
/// <remarks>Keys: Enter in the field greets.</remarks>
[HtmlTargetElement("ui-greeter")]
[RuntimeViewComponent]
public class Greeter : UiComponent
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static readonly ClassVariants<Greeter, Part> Variants = new(v => v
        .Base("flex flex-wrap items-center gap-3")
        .Base(Part.Input, "w-40 min-w-0 grow rounded-ui border border-ui-input bg-ui-surface px-3 py-2 text-sm")
        .Base(Part.Input, "pointer-coarse:min-h-11 pointer-coarse:text-base dark:bg-ui-surface " + Looks.Text)
        .Base(Part.Input, "placeholder:text-ui-neutral-500 dark:placeholder:text-ui-muted " + Looks.FocusAlsoInDark)
        .Base(Part.Output, "min-h-9 w-full min-w-0 rounded-ui")
        .Base(Part.Output, "px-3 py-1.5 text-base wrap-anywhere " + Looks.ForcedEdge));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The name field.</summary>
        Input,

        /// <summary>The greeting.</summary>
        Output,
    }

    /// <summary>The label of the default button. The default is "Greet".</summary>
    public string? Cta { get; set; }

    /// <summary>A custom button. It is wired to the greet action, and keeps its own actions.</summary>
    [HtmlAttributeNotBound]
    public Slot? Trigger { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root) => root
        .Value("greeting", this.Localize("Hello, {0}!"))
        .Value("stranger", this.Localize("World"))
        .NamedClasses("preClick", "bg-ui-subtle text-ui-muted dark:bg-ui-subtle dark:text-ui-neutral-300")
        .NamedClasses("postClick", "font-semibold bg-ui-primary-tint text-ui-primary-strong "
            + "dark:bg-ui-primary-tint dark:text-ui-primary-strong");
}
