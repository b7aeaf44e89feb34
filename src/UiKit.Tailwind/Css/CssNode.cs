using System.Text;

namespace UiKit.Tailwind;

/// <summary>
/// A rule or at-rule with its block; or, with no children, a declaration or a statement such as <c>@import</c>.
/// </summary>
internal sealed record CssNode(string Text, List<CssNode>? Children = null)
{
    public bool IsAtRule => Text.StartsWith('@');

    public bool IsDeclaration => Children is null && !IsAtRule && !IsComment;

    public bool IsComment => Text.StartsWith("/*", StringComparison.Ordinal);

    /// <summary>
    /// Whether it is an at-rule that holds ordinary rules, as <c>@media</c> does and <c>@keyframes</c> does not.
    /// </summary>
    public bool IsGroup => Children is not null && IsAtRule
        && Text.Split(' ', '(')[0] is "@media" or "@supports" or "@container" or "@layer" or "@starting-style";

    public string Property => Text[..Math.Max(0, Text.IndexOf(':', StringComparison.Ordinal))];

    /// <summary>Writes nodes with no spare space. Neighbours under one condition share it.</summary>
    public static string Print(List<CssNode> nodes)
    {
        var css = new StringBuilder();
        Print(nodes, css);
        return css.ToString();
    }

    /// <summary>The same tree with each style rule changed, or left out where that gives null.</summary>
    public static List<CssNode> MapRules(List<CssNode> nodes, Func<CssNode, CssNode?> change, bool keepOthers)
    {
        var mapped = new List<CssNode>();
        foreach (var node in nodes)
        {
            if (node.IsGroup && MapRules(node.Children!, change, keepOthers) is var inner)
            {
                if (inner.Count > 0) mapped.Add(node with { Children = inner });
            }
            else if (node is { Children: not null, IsAtRule: false })
            {
                if (change(node) is { } changed) mapped.Add(changed);
            }
            else if (keepOthers)
            {
                mapped.Add(node);
            }
        }

        return mapped;
    }

    private static void Print(List<CssNode> nodes, StringBuilder css)
    {
        for (var i = 0; i < nodes.Count; i++)
        {
            var node = nodes[i];
            css.Append(node.Text);
            if (node.Children is null)
            {
                if (node.IsAtRule || (node.IsDeclaration && i < nodes.Count - 1)) css.Append(';');
                continue;
            }

            List<CssNode> children = [.. node.Children];
            var canShare = node.IsGroup && node.Text != "@layer";
            while (canShare
                && nodes.ElementAtOrDefault(i + 1) is { Children: { } more } next
                && next.Text == node.Text)
            {
                children.AddRange(more);
                i++;
            }

            Print(children, css.Append('{'));
            css.Append('}');
        }
    }
}
