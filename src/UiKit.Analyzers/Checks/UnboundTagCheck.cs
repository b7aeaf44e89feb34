using UiKit.Rendering;

namespace UiKit.Analyzers;

/// <summary>Checks the tags of one view that Razor passes on as plain HTML.</summary>
internal sealed class UnboundTagCheck(Catalog catalog, ViewText view, ProjectFiles files, Reporter reporter)
{
    public void Run(IEnumerable<StartTag> tags)
    {
        foreach (var sameName in tags.Where(tag => tag.Name.Contains('-') && !tag.IsText).GroupBy(tag => tag.Name))
        {
            if (MistakeIn(sameName.Key) is not { } mistake) continue;
            if (files.Defines(sameName.Key) || view.HasConditionalCode) continue;
            foreach (var tag in sameName) reporter.Report(view.PlaceOf(tag.Span), mistake);
        }
    }

    private Mistake? MistakeIn(string tag)
    {
        if (tag.Contains(':')) return null;
        if (catalog.Tags[tag].FirstOrDefault(target => target.IsOurs) is { } known)
        {
            return new(
                Rules.NotImported,
                $"Razor does not process <{tag}> here. "
                + $"Add '@addTagHelper *, {known.Type.ContainingAssembly.Name}' "
                + "to this file or a _ViewImports.cshtml above it.");
        }

        var ours = catalog.Tags.Where(targets => targets.Any(target => target.IsOurs)).Select(targets => targets.Key);
        return !catalog.Tags.Contains(tag) && Misspellings.OfTag(tag, ours) is { } meant
            ? new(Rules.MisspeltTag, $"<{tag}> is no component. Did you mean <{meant}>?")
            : null;
    }
}
