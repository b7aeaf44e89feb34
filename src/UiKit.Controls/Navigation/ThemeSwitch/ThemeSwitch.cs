using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// A button that switches between the light and dark themes, and saves the choice in a cookie.
/// Write <c>&lt;html ui-theme&gt;</c> in the layout to apply it before the first paint.
/// </summary>
/// <remarks>Keys: Space or Enter switches the theme.</remarks>
/// <remarks>Events: changed is raised with the new theme.</remarks>
[HtmlTargetElement("ui-theme-switch")]
public class ThemeSwitch : UiComponent
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static readonly ClassVariants<ThemeSwitch, Part> Variants = new(v => v
        .Base(Looks.IconButton)
        .Base("min-h-9 min-w-9 gap-2 rounded-ui text-sm scheme-light dark:scheme-dark print:hidden")
        .Base(Part.Icon, "flex text-lg *:last:hidden dark:*:first:hidden dark:*:last:block"));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The sun or moon.</summary>
        Icon,
    }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        root.Tag = "button";
        root.Set("type", "button")
            .Set("role", "switch")
            .Set("aria-checked", ThemeTagHelper.ChosenBy(Context.HttpContext.Request) == "dark")
            .Set("aria-label", Content is null ? this.Localize("Dark mode") : null)
            .Action("toggle");
        root.Append(this.Part(Part.Icon).Element("span", Icons.Sun, Icons.Moon), Content);
    }
}
