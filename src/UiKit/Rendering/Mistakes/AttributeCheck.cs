using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Text;

namespace UiKit.Rendering;

/// <summary>Reports the attributes on a tag that are probably mistakes.</summary>
internal static class AttributeCheck
{
    public static void Run(PropsType type, TagHelperContext context, TagHelperOutput output, MistakeLog log)
    {
        var props = type.Props;
        var names = props.All.Select(prop => prop.AttributeName);
        foreach (var name in output.Attributes.Select(attribute => attribute.Name))
        {
            if (props.Find(name) is not null) continue;
            if (Misspellings.OfAttribute(name, names, type.Styles.DataSlots) is not { } advice) continue;
            log.Report(
                $"<{context.TagName}> has no prop {Hints.Quote(name)}, so it became an HTML attribute. {advice}");
        }

        foreach (var attribute in context.AllAttributes.Where(attribute => IsEncodedUrl(attribute, props)))
        {
            log.Report(
                $"<{context.TagName}> has '&amp;' in a '{attribute.Name}' that holds an expression, "
                + "so it is encoded twice. "
                + "Razor does not say which part of such a value was typed: write a plain '&'.");
        }
    }

    private static bool IsEncodedUrl(TagHelperAttribute attribute, PropSet props) =>
        attribute.Name is "href" or "url" or "src"
        && attribute.Value is string url
        && url.Contains("&amp;", StringComparison.Ordinal)
        && !LiteralText.IsLiteral(url)
        && props.Find(attribute.Name) is not null;
}
