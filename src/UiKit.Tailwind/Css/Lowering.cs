namespace UiKit.Tailwind;

/// <summary>
/// What Lightning CSS does for Tailwind under Node, as far as the oldest browsers that Tailwind 4 supports need it:
/// Safari 16.4 and Chrome 111 have no nesting, and want some prefixes.
/// </summary>
internal static class Lowering
{
    private static readonly HashSet<string> Prefixed =
    [
        "mask", "mask-image", "mask-size", "mask-clip", "mask-position",
        "mask-repeat", "mask-origin", "mask-composite", "mask-mode",
        "backdrop-filter", "user-select", "hyphens", "box-decoration-break", "text-size-adjust", "print-color-adjust",
        "text-decoration", "text-decoration-color", "background-clip",
    ];

    private static readonly (string Standard, string WebKit)[] Composites =
        [("add", "source-over"), ("subtract", "source-out"), ("intersect", "source-in"), ("exclude", "xor")];

    public static List<CssNode> Lower(List<CssNode> nodes) => Flatten(nodes, null);

    private static List<CssNode> Flatten(List<CssNode> nodes, string? selector)
    {
        var flat = new List<CssNode>();
        CssNode? rule = null;
        foreach (var node in nodes)
        {
            if (node.IsDeclaration && selector is not null)
            {
                if (rule is null) flat.Add(rule = new(selector, []));
                if (PrefixedForm(node, nodes) is { } prefixed) rule.Children!.Add(prefixed);
                rule.Children!.Add(node);
                continue;
            }

            // Declarations after a nested rule stay after it.
            rule = null;
            if (node.IsGroup) flat.Add(node with { Children = Flatten(node.Children!, selector) });
            else if (node.IsAtRule || node.Children is null) flat.Add(node);
            else flat.AddRange(Flatten(node.Children, Within(selector, node)));
        }

        return flat;
    }

    private static string Within(string? selector, CssNode rule) =>
        selector is null ? rule.Text : Selectors.Nest(selector, rule.Text);

    private static CssNode? PrefixedForm(CssNode declaration, List<CssNode> siblings)
    {
        var property = declaration.Property;
        bool IsItsPrefixed(CssNode other) => other.IsDeclaration && other.Property == "-webkit-" + property;
        if (!Prefixed.Contains(property) || siblings.Exists(IsItsPrefixed))
        {
            return null;
        }

        var value = declaration.Text[(property.Length + 1)..];
        if (property == "background-clip" && !value.StartsWith("text", StringComparison.Ordinal)) return null;
        if (property == "text-decoration" && value is "none" or "underline" or "overline" or "line-through")
        {
            return null;
        }

        if (property == "mask-mode")
        {
            return new("-webkit-mask-source-type:" + value.Replace("match-source", "auto", StringComparison.Ordinal));
        }

        if (property == "mask-composite")
        {
            foreach (var (standard, webKit) in Composites)
            {
                value = value.Replace(standard, webKit, StringComparison.Ordinal);
            }
        }

        return new($"-webkit-{property}:{value}");
    }
}
