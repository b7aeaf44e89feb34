using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UiKit.Analyzers;

/// <summary>
/// Reports the mistakes of one file.
/// The compiler applies no .editorconfig to a view, and no pragma to a place in its markup, so this does both.
/// </summary>
internal sealed class Reporter(SyntaxNode root, ProjectFiles files, Action<Diagnostic> report)
{
    private List<PragmaWarningDirectiveTriviaSyntax> Pragmas => field ??=
        [.. root.DescendantNodes(descendIntoTrivia: true).OfType<PragmaWarningDirectiveTriviaSyntax>()];

    public void Report(Location place, DiagnosticDescriptor rule, string message) => Report(place, new(rule, message));

    public void Report(Location place, Mistake? mistake)
    {
        if (mistake is not var (rule, message)) return;
        var line = place.GetMappedLineSpan();
        if (!place.IsInSource && IsTurnedOffAt(line, rule.Id)) return;

        var isInView = line.Path.EndsWith(ViewText.Extension, StringComparison.OrdinalIgnoreCase);
        DiagnosticSeverity? severity = (isInView ? files.SeverityOf(rule.Id, line.Path) : default) switch
        {
            ReportDiagnostic.Suppress => null,
            ReportDiagnostic.Hidden => DiagnosticSeverity.Hidden,
            ReportDiagnostic.Info => DiagnosticSeverity.Info,
            ReportDiagnostic.Error => DiagnosticSeverity.Error,
            _ => rule.DefaultSeverity,
        };
        if (severity is { } chosen) report(Diagnostic.Create(rule, place, chosen, null, null, message));
    }

    private bool IsTurnedOffAt(FileLinePositionSpan line, string rule)
    {
        var earlier =
            from pragma in Pragmas
            where pragma.IsActive
            where pragma.ErrorCodes.Count == 0 || pragma.ErrorCodes.Any(code => code.ToString() == rule)
            let own = pragma.GetLocation().GetMappedLineSpan()
            where own.Path == line.Path && own.StartLinePosition < line.StartLinePosition
            orderby own.StartLinePosition
            select pragma.DisableOrRestoreKeyword;
        return earlier.LastOrDefault().IsKind(SyntaxKind.DisableKeyword);
    }
}
