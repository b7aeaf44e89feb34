using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace UiKit.Analyzers;

/// <summary>Finds mistakes in the use of components, in C# and in the code that Razor makes of views.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class MistakeAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [.. Rules.All];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(
            GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(start =>
        {
            if (start.Compilation.GetTypeByMetadataName(Symbols.Component) is null) return;
            var catalog = new Lazy<Catalog>(() => new(start.Compilation));
            var files = new ProjectFiles(start.Options);
            start.RegisterSemanticModelAction(file => Check(file, catalog, files));
        });
    }

    private static void Check(SemanticModelAnalysisContext file, Lazy<Catalog> catalog, ProjectFiles files)
    {
        var root = file.SemanticModel.SyntaxTree.GetRoot(file.CancellationToken);
        var calls = root.DescendantNodes().OfType<InvocationExpressionSyntax>().ToList();
        var reporter = new Reporter(root, files, file.ReportDiagnostic);

        // Binding a call binds its whole method, so only those with the right name are bound.
        foreach (var call in calls.Where(call => Symbols.NameOf(call) is "InvokeAsync" or "ViewComponent"))
        {
            var bound = file.SemanticModel.GetOperation(call, file.CancellationToken) as IInvocationOperation;
            if (bound is null || !CallCheck.RendersComponent(bound.TargetMethod)) continue;
            new CallCheck(catalog.Value, reporter).Run(bound);
        }

        if (ViewText.Behind(root, files, file.CancellationToken) is not { } view) return;
        var tags = new ViewTags(view.StartTags(), BoundTag.In(calls));
        new TagCheck(catalog.Value, view, reporter).Run(tags.Bound);
        new UnboundTagCheck(catalog.Value, view, files, reporter).Run(tags.Unbound);
    }
}
