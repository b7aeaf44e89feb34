using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit;

namespace AppNamespace.Components;

/// <summary>Say what it is for; the gallery and IntelliSense show this.</summary>
[HtmlTargetElement("tagprefix-new-component")]
public class NewComponent : UiComponent
{
    /// <summary>The classes of each variant.</summary>
    public static readonly ClassVariants<NewComponent, Part> Variants = new(v => v
        .Base("inline-flex items-center gap-3 rounded-ui border")
        .Base("border-ui-border-strong bg-ui-surface p-3 text-sm text-ui-text")
        .Base(Part.Label, "font-medium")
        .When(c => c.Highlighted, "border-ui-primary-accent"));

    /// <summary>Its style slots.</summary>
    public enum Part
    {
        /// <summary>The root.</summary>
        Base,

        /// <summary>The label.</summary>
        Label,
    }

    /// <summary>The text to show.</summary>
    public string Label { get; set; } = "NewComponent";

    /// <summary>Makes it stand out.</summary>
    public bool Highlighted { get; set; }
}
