using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace UiKit.Analyzers;

/// <summary>A view as its author wrote it. Razor's code says which tags it bound, but not where they stand.</summary>
internal sealed class ViewText(SyntaxNode code, string path, SourceText text)
{
    public const string Extension = ".cshtml";

    /// <summary>Stands for each character of C#.</summary>
    public const char Code = '\0';

    /// <summary>Whether an <c>#if</c> may have taken some of its tags out of the code.</summary>
    public bool HasConditionalCode => code.ContainsDirective(SyntaxKind.IfDirectiveTrivia);

    /// <summary>The view that a file of code was made from, if any.</summary>
    public static ViewText? Behind(SyntaxNode code, ProjectFiles files, CancellationToken cancellation)
    {
        if (code.GetLeadingTrivia() is not [var first, ..]) return null;
        if (first.GetStructure() is not PragmaChecksumDirectiveTriviaSyntax mark) return null;

        // The path is not escaped.
        var path = mark.File.Text.Trim('"');
        if (!path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase)) return null;
        return files.View(path)?.GetText(cancellation) is { } text ? new(code, path, text) : null;
    }

    public Location PlaceOf(TextSpan span) => Location.Create(path, span, text.Lines.GetLinePositionSpan(span));

    public List<StartTag> StartTags() => new MarkupReader(Markup(), text.Lines).ReadAll();

    private static void BlankComments(char[] markup)
    {
        for (var i = 0; i < markup.Length - 1; i++)
        {
            if (markup[i] != '@') continue;
            if (markup[i + 1] == '@') i++;
            else if (markup[i + 1] == '*') i = BlankComment(markup, i);
        }
    }

    /// <summary>Returns the place of its last character.</summary>
    private static int BlankComment(char[] markup, int start)
    {
        var last = start + "@**@".Length - 1;
        while (last < markup.Length && !(markup[last - 1] == '*' && markup[last] == '@')) last++;
        for (var i = start; i <= last && i < markup.Length; i++) markup[i] = Code;
        return last;
    }

    /// <summary>The text without Razor's comments, or the C# that its <c>#line</c> directives mark.</summary>
    private string Markup()
    {
        var markup = text.ToString().ToCharArray();
        foreach (var mapping in code.SyntaxTree.GetLineMappings())
        {
            if (mapping.IsHidden || mapping.MappedSpan.Path != path) continue;

            // Razor names the column after the last, where C# expects the last.
            var (start, end) = (mapping.MappedSpan.StartLinePosition, mapping.MappedSpan.EndLinePosition);
            var last = Math.Min(OffsetOf(end) - 1, markup.Length);
            for (var i = OffsetOf(start); i < last; i++) markup[i] = Code;
        }

        BlankComments(markup);
        return new(markup);
    }

    private int OffsetOf(LinePosition place) =>
        place.Line < text.Lines.Count ? text.Lines[place.Line].Start + place.Character : text.Length + 1;
}
