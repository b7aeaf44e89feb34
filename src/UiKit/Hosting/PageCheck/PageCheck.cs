using System.Text.RegularExpressions;
using UiKit.Rendering;
using UiKit.Text;

namespace UiKit.Hosting;

/// <summary>The mistakes that show in finished HTML. Each is a phrase that follows the response's name.</summary>
internal sealed partial class PageCheck(string html, UiKitHost host)
{
    private readonly List<Match> _startTags = [.. Markup().Matches(html).Where(match => match.Groups["tag"].Success)];

    public IEnumerable<string> UnprocessedTags()
    {
        List<string> known = [.. host.ComponentsByTag.Select(components => components.Key), "ui-slot", "ui-assets"];
        var unmarked = _startTags.Where(tag => !AttributesOf(tag).Contains("data-ui"));
        foreach (var tag in unmarked.Select(tag => tag.Groups["tag"].Value.ToLowerInvariant()).Distinct())
        {
            if (tag.StartsWith("vc:", StringComparison.Ordinal) && KnownTagFor(tag["vc:".Length..]) is { } own)
            {
                yield return $"has a <{tag}> that Razor did not process. Write <{own}>.";
            }

            if (!tag.Contains('-', StringComparison.Ordinal)) continue;
            if (known.Contains(tag))
            {
                var owner = host.ComponentsByTag[tag].FirstOrDefault() ?? typeof(UiComponent);
                var assembly = owner.Assembly.GetName().Name;
                yield return $"has a <{tag}> that Razor did not process. "
                    + $"Add '@addTagHelper *, {assembly}' to its file or _ViewImports.cshtml.";
            }
            else if (Misspellings.OfTag(tag, known) is { } nearest)
            {
                yield return $"has a <{tag}>, which is not a component. Did you mean <{nearest}>?";
            }
        }
    }

    public IEnumerable<string> UnprocessedAttributes()
    {
        // One on a component's root was reported when the component was given it.
        foreach (var tag in _startTags.Where(tag => !AttributesOf(tag).Contains("data-ui")))
        {
            foreach (var name in AttributesOf(tag))
            {
                var assembly = name == "ui-attributes" ? "UiKit" : "Microsoft.AspNetCore.Mvc.TagHelpers";
                if (name != "ui-attributes" && !name.StartsWith("asp-", StringComparison.Ordinal)) continue;
                yield return $"has a <{tag.Groups["tag"]} {name}> that Razor did not process. Check its spelling, "
                    + $"and add '@addTagHelper *, {assembly}' to its file: "
                    + "Views/_ViewImports.cshtml does not reach Components.";
            }
        }
    }

    public IEnumerable<string> Printed(IEnumerable<Type> components) =>
        from type in components
        where html.Contains(host.Encoder.Encode(type.ToString()), StringComparison.Ordinal)
        select $"prints the text '{type}' in place of a component. "
            + $"Write @await Component.InvokeAsync(new {type.Name} {{ … }}).";

    public IEnumerable<string> MissingAssets(bool isFragment)
    {
        var isPage = !isFragment || _startTags.Exists(tag => tag.Groups["tag"].Value == "body");
        var hasComponents = _startTags.Exists(tag => AttributesOf(tag).Contains("data-ui"));
        if (!isPage || !hasComponents || html.Contains(AssetCatalog.Segment, StringComparison.Ordinal)) yield break;
        yield return "has components but no <ui-assets />, so they have no styles or scripts. "
            + "Add it to the layout's <head>.";
    }

    private static IEnumerable<string> AttributesOf(Match tag) =>
        tag.Groups["name"].Captures.Select(name => name.Value);

    private string? KnownTagFor(string name) => host.ComponentsByTag
        .FirstOrDefault(sameTag => sameTag.Select(ComponentType.FileNameOf).Contains(name, Names.Loose))?.Key;

    // Comments and the text of scripts are matched only to be passed over.
    [GeneratedRegex("""
        <!--[\s\S]*?(-->|\z)
        | <(?<tag>(?<raw>script|style|textarea))(?=[\s>])
          (?>(\s*(?<name>[^\s/>=]+)(\s*=\s*("[^"]*"|'[^']*'|[^\s>]*))?)*)
          [\s\S]*?(</\k<raw>|\z)
        | <(?<tag>(?>[a-zA-Z][^\s/>]*))(?>(\s*(?<name>[^\s/>=]+)(\s*=\s*("[^"]*"|'[^']*'|[^\s>]*))?)*)
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Markup();
}
