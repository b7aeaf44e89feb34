namespace UiKit.Tailwind;

/// <summary>Gathers the words of an app: those of its files, of its <c>@source</c>s and of its libraries.</summary>
internal sealed class SourceWords(Settings settings, List<string> projectFiles, string? entry)
{
    public (HashSet<string> Words, bool MentionsBootstrap) Read(Vocabulary vocabulary)
    {
        var scanner = new Scanner();
        var mentionsBootstrap = false;
        void Scan(string text)
        {
            scanner.Scan(text);
            mentionsBootstrap = mentionsBootstrap || text.Contains("bootstrap", StringComparison.Ordinal);
        }

        foreach (var path in Files(vocabulary))
        {
            if (!TextFiles.TryRead(path, out var text)) settings.NoteSkipped(path, text);
            else if (!ProjectFiles.IsStylesheet(path)) Scan(text);

            // Where Tailwind is a guest, a variable of its theme must not appear under the page's own CSS.
            else if (entry is not null) scanner.ScanStylesheet(text);
        }

        var libraries = Path.Combine(settings.BuildFolder, "libraries.txt");
        if (File.Exists(libraries)) Scan(File.ReadAllText(libraries));
        return (scanner.Words, mentionsBootstrap);
    }

    private HashSet<string> Files(Vocabulary vocabulary)
    {
        var files = new HashSet<string>(vocabulary.ScansProject ? projectFiles : [], StringComparer.Ordinal);
        if (vocabulary.ScansProject) files.UnionWith(settings.Items.FindAll(IsOtherwiseMissed));
        foreach (var library in settings.ReferencedFolders) files.UnionWith(ProjectFiles.Of(library, settings));
        foreach (var glob in GlobsOf(vocabulary.Sources)) files.UnionWith(ProjectFiles.Matching(glob));
        foreach (var glob in GlobsOf(vocabulary.ExcludedSources)) files.RemoveWhere(glob.Matches);
        return files;
    }

    /// <summary>A linked file, or code that is compiled though git ignores it.</summary>
    private bool IsOtherwiseMissed(string item) => ProjectFiles.IsCode(item)
        || (!item.StartsWith(settings.ProjectFolder + Path.DirectorySeparatorChar, StringComparison.Ordinal)
            && (ProjectFiles.IsSource(item) || ProjectFiles.IsStylesheet(item)));

    private IEnumerable<Glob> GlobsOf(List<string> sources) => sources.SelectMany(source => Glob.Of(source, entry!));
}
