using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Text;

namespace UiKit.Rendering;

/// <summary>Tells a misspelt prop on a tag from an attribute that the app means to pass on.</summary>
internal static class AttributeCheck
{
    private static readonly string[] MeantPrefixes =
        ["data-", "aria-", "hx-", "x-", "v-", "ng-", "up-", "ws-", "sse-", "on"];

    /// <summary>The attributes of HTML's elements, and the common ones of SVG's, since a root may be either.</summary>
    private static readonly HashSet<string> Standard = new(
        """
        abbr accept accept-charset accesskey action allow allowfullscreen alpha alt anchor as async autocapitalize
        autocomplete autocorrect autofocus autoplay blocking capture charset checked cite class closedby color
        colorspace cols colspan command commandfor content contenteditable controls controlslist coords crossorigin
        data datetime decoding default defer dir dirname disabled download draggable enctype enterkeyhint exportparts
        fetchpriority for form formaction formenctype formmethod formnovalidate formtarget headers height hidden high
        href hreflang http-equiv id inert inputmode integrity interestfor is ismap itemid itemprop itemref itemscope
        itemtype kind label lang list loading loop low max maxlength media method min minlength multiple muted name
        nomodule nonce novalidate open optimum part pattern ping placeholder playsinline popover popovertarget
        popovertargetaction poster preload property readonly referrerpolicy rel required reversed role rows rowspan
        sandbox scope selected shape size sizes slot span spellcheck src srcdoc srclang srcset start step style
        tabindex target title translate type typeof usemap value vocab width wrap
        writingsuggestions
        cx cy d fill focusable opacity points preserveaspectratio r rx ry stroke transform viewbox x xmlns y
        """.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries),
        StringComparer.OrdinalIgnoreCase);

    public static void Run(PropSet props, TagHelperContext context, TagHelperOutput output, MistakeLog log)
    {
        foreach (var name in output.Attributes.Select(attribute => attribute.Name))
        {
            if (props.Find(name) is not null || AdviceOn(name, props) is not { } advice) continue;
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

    private static string? AdviceOn(string name, PropSet props)
    {
        var names = props.All.Select(prop => prop.AttributeName).Except(["attributes", "classes"]).ToList();
        if (name.StartsWith("asp-", StringComparison.OrdinalIgnoreCase)) return Hints.Choices("props", names, name);
        if (Standard.Contains(name)) return null;
        if (MeantPrefixes.Any(prefix => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))) return null;

        // Libraries' attributes have a hyphen, a colon or the like. A plain word can only be meant as a prop.
        if (name.All(char.IsAsciiLetter)) return Hints.Choices("props", names, name, orElse: Standard);
        if (name.Split('-', 2) is [var first, var part] && Hints.Nearest(first, ["class"]) is not null)
        {
            return $"Did you mean 'class-{part}'?";
        }

        var isPlainName = name.All(letter => char.IsAsciiLetter(letter) || letter == '-');
        var isNearProp = isPlainName && Hints.Nearest(name, names) is not null;
        return isNearProp ? Hints.Choices("props", names, name) : null;
    }

    private static bool IsEncodedUrl(TagHelperAttribute attribute, PropSet props) =>
        attribute.Name is "href" or "url" or "src"
        && attribute.Value is string url
        && url.Contains("&amp;", StringComparison.Ordinal)
        && !LiteralText.IsLiteral(url)
        && props.Find(attribute.Name) is not null;
}
