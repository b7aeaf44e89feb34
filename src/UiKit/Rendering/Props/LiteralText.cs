using System.Reflection;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Localization;
using UiKit.Text;

namespace UiKit.Rendering;

/// <summary>
/// Razor hands a string prop its attribute as it was typed, so <c>href="?a=1&amp;amp;b=2"</c> would be encoded twice.
/// This decodes what an author typed, and leaves alone what came from an expression.
/// </summary>
internal static class LiteralText
{
    /// <summary>What Razor makes of a localizer's string if it is not <see cref="PrintableHtml"/>.</summary>
    private const string UnwrappedStringType = "Microsoft.AspNetCore.Mvc.Localization.LocalizedHtmlString";

    public static void Decode(object target, PropSet props, TagHelperContext context, RenderScope scope)
    {
        for (var i = 0; i < context.AllAttributes.Count; i++)
        {
            if (context.AllAttributes[i] is not { Value: string text, Name: var name }) continue;
            if (text == UnwrappedStringType) scope.Host.Mistakes.Report(Lost(context.TagName, name));
            if (!text.Contains('&', StringComparison.Ordinal)) continue;
            var decoded = IsLiteral(text) ? CharacterReferences.Decode(text) : PrintableHtml.WithText(text);
            if (decoded == text) continue;

            // An anchor takes its asp-* attributes as they are typed, and a Button links wherever an anchor would.
            if (name.StartsWith("asp-", StringComparison.OrdinalIgnoreCase)) continue;
            if (props.Find(name) is not { } prop) SetEntry(target, name, decoded);
            else if (prop.Type == typeof(string)) prop.Set(target, decoded);
        }
    }

    /// <summary>
    /// Razor compiles a literal to a constant, and builds a new string for any value that has an expression in it.
    /// </summary>
    public static bool IsLiteral(string text) => ReferenceEquals(string.IsInterned(text), text);

    private static string Lost(string tag, string name) =>
        $"'{name}' on <{tag}> got the name of a type instead of its text, from a localizer that UiKit has not "
        + "wrapped. Call AddUiKit after that localizer is added, or write L.GetString(\"…\").";

    /// <summary>For an attribute such as <c>class-title</c>, which Razor puts into a dictionary.</summary>
    private static void SetEntry(object target, string name, string text)
    {
        foreach (var property in NamedValues.PropertiesOf(target.GetType()))
        {
            if (!property.PropertyType.IsAssignableTo(typeof(IDictionary<string, string>))) continue;
            var prefix = property.GetCustomAttribute<HtmlAttributeNameAttribute>()?.DictionaryAttributePrefix
                ?? Names.Kebab(property.Name) + "-";
            if (!name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)) continue;
            var entries = property.GetValue(target) as IDictionary<string, string>;
            if (entries?.ContainsKey(name[prefix.Length..]) == true) entries[name[prefix.Length..]] = text;
        }
    }
}
