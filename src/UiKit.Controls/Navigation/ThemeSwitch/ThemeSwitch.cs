using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// Switches between light and dark, and sends <c>ui-theme-switch:changed</c>.
/// A cookie keeps the choice, which <c>&lt;html ui-theme&gt;</c> in the layout paints from the start.
/// </summary>
/// <remarks>Keys: Space or Enter switches.</remarks>
/// <remarks>Events: changed is sent with the theme.</remarks>
[HtmlTargetElement("ui-theme-switch")]
public class ThemeSwitch : UiComponent
{
    /// <summary>The classes of each part.</summary>
    public static readonly ClassVariants<ThemeSwitch, Part> Variants = new(v => v
        .Base(Looks.IconButton)
        .Base("min-h-9 min-w-9 gap-2 rounded-ui text-sm scheme-light dark:scheme-dark print:hidden")
        .Base(Part.Icon, "flex text-lg *:last:hidden dark:*:first:hidden dark:*:last:block"));

    /// <summary>Its style slots.</summary>
    public enum Part
    {
        /// <summary>The root.</summary>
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
