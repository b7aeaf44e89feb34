using System.Text;

namespace UiKit.Tailwind;

/// <summary>
/// What a project's own CSS files say: which is its Tailwind stylesheet, and which classes it defines itself.
/// </summary>
internal sealed class AppStylesheets
{
    public AppStylesheets(Settings settings, List<string> files)
    {
        var entries = new List<string>();
        var usesNode = false;
        foreach (var path in files)
        {
            if (!ProjectFiles.IsStylesheet(path) || !TextFiles.TryRead(path, out var text)) continue;
            var css = WithoutComments(text);
            usesNode |= css.Contains("uikit/uikit.css", StringComparison.Ordinal);
            if (ImportsTailwind(css)) entries.Add(path);
            else NoteClasses(css);
        }

        Entry = settings.Stylesheet ?? (usesNode ? null : Choose(entries, settings));
        if (Entry is not null && !File.Exists(Entry))
        {
            throw new StyleException(
                settings.ProjectFile!, 1, $"UiKitStylesheet names '{Entry}', which does not exist.");
        }
    }

    /// <summary>The stylesheet to compile for the whole page; null to style components alone.</summary>
    public string? Entry { get; }

    /// <summary>The classes that have a rule all to themselves, as in <c>.outline { … }</c>.</summary>
    public HashSet<string> OwnClasses { get; } = new(StringComparer.Ordinal);

    private static string? Choose(List<string> entries, Settings settings)
    {
        if (entries.Count == 0) return null;
        if (OtherBuild.Find(settings) is { } other)
        {
            const string Fix = "To have UiKit compile it, set <UiKitStylesheet> to its path.";
            var name = Path.GetFileName(other.File);
            settings.Note(other.IsCertain
                ? $"UiKit leaves {entries[0]} to the Tailwind that {name} runs. {Fix}"
                : $"{entries[0]}(1): warning UIKIT004: UiKit leaves this to the Tailwind in {name}, which no script "
                    + $"there runs. {Fix} If something else does, set <UiKitCompileStyles> to false.");
            return null;
        }

        entries.Sort(StringComparer.Ordinal);
        if (entries.Count == 1) return entries[0];
        throw new StyleException(
            entries[1],
            1,
            $"This imports Tailwind, and so does {entries[0]}. "
            + "Name the one to compile in the project file's <UiKitStylesheet>.");
    }

    private static bool ImportsTailwind(string css)
    {
        for (var at = 0; (at = css.IndexOf("@import", at, StringComparison.Ordinal)) >= 0; at++)
        {
            var rest = css.AsSpan(at + "@import".Length).TrimStart();
            if (rest is not ['"' or '\'', ..] || rest[1..].IndexOf(rest[0]) is not (> 0 and var length)) continue;
            var name = rest.Slice(1, length);
            var isWhole = name is "tailwindcss" or "tailwindcss/index.css";
            if (isWhole || name is "tailwindcss/utilities" or "tailwindcss/utilities.css")
            {
                return true;
            }
        }

        return false;
    }

    private static string WithoutComments(string css)
    {
        var (kept, copied) = (new StringBuilder(), 0);
        foreach (var token in CssTokens.In(css))
        {
            if (token.Kind != CssTokens.Kind.Comment) continue;
            kept.Append(css, copied, token.Start - copied);
            copied = token.End;
        }

        return kept.Append(css, copied, css.Length - copied).ToString();
    }

    private void NoteClasses(string css)
    {
        var start = 0;
        for (var i = 0; i < css.Length; i++)
        {
            if (css[i] is not ('{' or '}' or ';' or ',')) continue;
            if (css[i] is '{' or ',' && css.AsSpan(start, i - start).Trim() is ['.', .. var name])
            {
                OwnClasses.Add(name.ToString());
            }

            start = i + 1;
        }
    }
}
