using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Rendering;

/// <summary>Recovers the values an author wrote on a tag from what Razor hands to a tag helper.</summary>
internal static class TagAttributes
{
    /// <summary>The attributes that no property bound, as text or booleans.</summary>
    public static IEnumerable<(string Name, object? Value)> Unbound(TagHelperContext context, TagHelperOutput output)
    {
        foreach (var attribute in output.Attributes) yield return (attribute.Name, ValueOf(attribute));

        // Razor drops an attribute whose value is false, but aria-expanded="false" means something.
        foreach (var attribute in context.AllAttributes)
        {
            if (IsDroppedFalse(attribute) && !output.Attributes.ContainsName(attribute.Name))
            {
                yield return (attribute.Name, false);
            }
        }
    }

    public static bool AnyUnbound(TagHelperContext context, TagHelperOutput output)
    {
        if (output.Attributes.Count > 0) return true;
        for (var i = 0; i < context.AllAttributes.Count; i++)
        {
            if (IsDroppedFalse(context.AllAttributes[i])) return true;
        }

        return false;
    }

    private static bool IsDroppedFalse(TagHelperAttribute attribute) =>
        attribute.Value is "False" && AttributeRules.SpellsBooleans(attribute.Name);

    private static object? ValueOf(TagHelperAttribute attribute)
    {
        var (name, isData) = (attribute.Name, attribute.Name.StartsWith("data-", StringComparison.Ordinal));
        if (attribute.ValueStyle == HtmlAttributeValueStyle.Minimized)
        {
            return AttributeRules.SpellsBooleans(name) ? AttributeRules.Bare : true;
        }

        if (attribute.Value is null) return null;
        var text = AttributeRules.TextOf(name, attribute.Value);

        // Razor writes null in a data attribute as "", and true in any other as the attribute's own name.
        if (isData) return text == "" ? null : text;
        if (text != name) return text;
        var isFlag = name is "hidden" or "disabled" or "open" or "inert" or "autofocus";
        return isFlag || AttributeRules.SpellsBooleans(name) ? true : text;
    }
}
