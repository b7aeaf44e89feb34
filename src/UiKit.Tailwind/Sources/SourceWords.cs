namespace UiKit.Tailwind;

/// <summary>
/// Gathers the words of an app: those of its files, of its <c>@source</c>s and of its component libraries.
/// </summary>
internal static class SourceWords
{
    public static (HashSet<string> Words, bool MentionsBootstrap) Of(
        Settings settings, List<string> projectFiles, Vocabulary vocabulary)
    {
        var files = new HashSet<string>(StringComparer.Ordinal);
        if (vocabulary.ScansProject) AddSources(files, projectFiles);
        foreach (var source in vocabulary.Sources) files.UnionWith(ProjectFiles.Matching(new Glob(source)));
        foreach (var source in vocabulary.ExcludedSources) files.RemoveWhere(new Glob(source).Matches);

        // Under dotnet watch, a referenced project is edited without its assembly being written again.
        if (settings.IsLive) settings.ReferencedFolders.ForEach(folder => AddSources(files, ProjectFiles.In(folder)));
        files.Add(Path.Combine(settings.BuildFolder, "libraries.txt"));

        var scanner = new Scanner();
        var mentionsBootstrap = false;
        foreach (var path in files)
        {
            if (!File.Exists(path)) continue;
            var text = TextFiles.Read(path);
            scanner.Scan(text);
            mentionsBootstrap = mentionsBootstrap || text.Contains("bootstrap", StringComparison.Ordinal);
        }

        return (scanner.Words, mentionsBootstrap);
    }

    private static void AddSources(HashSet<string> files, List<string> candidates)
    {
        foreach (var path in candidates)
        {
            if (ProjectFiles.IsSource(path)) files.Add(path);
        }
    }
}
