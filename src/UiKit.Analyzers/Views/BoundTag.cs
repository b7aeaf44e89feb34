using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UiKit.Analyzers;

/// <summary>An element that Razor gave to tag helpers, as its code shows.</summary>
internal sealed class BoundTag(string name)
{
    /// <summary>In lower case, without any <c>@tagHelperPrefix</c>.</summary>
    public string Name => name;

    /// <summary>Their classes, as the code names them.</summary>
    public List<string> Helpers { get; } = [];

    /// <summary>The nearest such element around it.</summary>
    public BoundTag? Parent { get; private set; }

    /// <summary>True in a template or a function, whose parent is whichever tag calls it.</summary>
    public bool MayRunAnywhere { get; private set; }

    /// <summary>In <c>@functions</c>, whose code Razor moves to the end: the line where its method starts.</summary>
    public int? FunctionLine { get; private set; }

    /// <summary>Where it is written, if that could be told.</summary>
    public StartTag? Source { get; set; }

    /// <summary>
    /// Razor writes <c>Begin</c> with the children as a lambda,
    /// then a <c>CreateTagHelper</c> for each class, then <c>End</c>.
    /// </summary>
    public static List<BoundTag> In(IEnumerable<InvocationExpressionSyntax> calls)
    {
        var (tags, open) = (new List<BoundTag>(), new Stack<BoundTag>());
        var byCall = new Dictionary<SyntaxNode, BoundTag>();
        foreach (var call in calls)
        {
            var method = call.Expression;
            if (method is GenericNameSyntax { Identifier.ValueText: "CreateTagHelper" } create && open.Count > 0)
            {
                open.Peek().Helpers.Add(create.TypeArgumentList.Arguments[0].ToString().Replace("@", ""));
            }

            if (method is not MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax manager }) continue;
            if (manager.Identifier.ValueText != "__tagHelperScopeManager") continue;
            if (call.ArgumentList.Arguments is [{ Expression: LiteralExpressionSyntax name }, ..])
            {
                var tag = byCall[call] = new(name.Token.ValueText.ToLowerInvariant());
                tag.Place(call, byCall);
                tags.Add(tag);
                open.Push(tag);
            }
            else if (open.Count > 0)
            {
                open.Pop();
            }
        }

        return tags;
    }

    private static bool IsFunction(SyntaxNode node) =>
        node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or MemberDeclarationSyntax;

    private static bool IsBody(SyntaxNode? member) =>
        member is MethodDeclarationSyntax { Identifier.ValueText: "ExecuteAsync" } method
        && method.Modifiers.Any(SyntaxKind.OverrideKeyword);

    private void Place(SyntaxNode call, Dictionary<SyntaxNode, BoundTag> byCall)
    {
        var function = call.Ancestors().First(IsFunction);
        var taker = (function.Parent as ArgumentSyntax)?.Parent?.Parent as InvocationExpressionSyntax;
        if (taker is not null && byCall.TryGetValue(taker, out var parent))
        {
            (Parent, FunctionLine) = (parent, parent.FunctionLine);
            return;
        }

        var isSection = taker is not null && Symbols.NameOf(taker) == "DefineSection";
        MayRunAnywhere = !isSection && !IsBody(function);
        if (call.FirstAncestorOrSelf<MemberDeclarationSyntax>() is { } member && !IsBody(member))
        {
            FunctionLine = member.GetFirstToken().GetLocation().GetMappedLineSpan().StartLinePosition.Line;
        }
    }
}
