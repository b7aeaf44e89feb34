using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Components;
using UiKit.Rendering;

namespace UiKit;

/// <summary>Asks for a name and greets it. A second press starts again.</summary>
[HtmlTargetElement("ui-greeter")]
[RuntimeViewComponent]
public class Greeter : UiComponent
{
    /// <summary>The classes of each part.</summary>
    public static readonly ClassVariants<Greeter, Part> Variants = new(v => v
        .Base("flex flex-wrap items-center gap-3")
        .Base(Part.Input, "w-40 min-w-0 grow rounded-lg border border-gray-500 bg-white px-3 py-2 text-sm text-gray-900 placeholder:text-gray-500")
        .Base(Part.Input, "dark:bg-gray-900 dark:text-gray-100 dark:placeholder:text-gray-400 " + Looks.Focus)
        .Base(Part.Output, "min-h-9 w-full min-w-0 rounded-lg px-3 py-1.5 text-base wrap-anywhere " + Looks.ForcedEdge));

    /// <summary>Its style slots.</summary>
    public enum Part
    {
        /// <summary>The root.</summary>
        Base,

        /// <summary>The name field.</summary>
        Input,

        /// <summary>The greeting.</summary>
        Output,
    }

    /// <summary>The label of the default button; "Greet" unless given.</summary>
    public string? Cta { get; set; }

    /// <summary>A button of your own, which is wired to greet and keeps its own actions.</summary>
    [HtmlAttributeNotBound]
    public Slot? Trigger { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root) => root
        .Value("greeting", this.Localize("Hello, {0}!"))
        .Value("stranger", this.Localize("World"))
        .NamedClasses("preClick", "bg-gray-100 text-gray-600 dark:bg-gray-800 dark:text-gray-300")
        .NamedClasses("postClick", "bg-grape-100 font-semibold text-grape-800 dark:bg-grape-900 dark:text-grape-100");
}
