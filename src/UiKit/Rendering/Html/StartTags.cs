using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;

namespace UiKit.Rendering;

/// <summary>A component's recent openings, up to and including the class attribute. Fixed in size.</summary>
internal sealed class StartTags(string name, HtmlEncoder encoder)
{
    private const int Size = 64;
    private const int LongestKept = 2048;

    private readonly Entry?[] _entries = new Entry?[Size];

    public string For(string tag, string classes)
    {
        // Class strings come out of caches, so their identity stands for their text.
        var place = (RuntimeHelpers.GetHashCode(classes) + tag.Length) & (Size - 1);
        if (_entries[place] is { } first && first.Is(tag, classes)) return first.Html;
        if (_entries[place ^ 1] is { } second && second.Is(tag, classes)) return second.Html;

        var html = classes.Length == 0
            ? $"<{tag} data-ui=\"{name}\""
            : $"<{tag} data-ui=\"{name}\" class=\"{MarkupWriter.Encode(classes, encoder)}\"";
        if (html.Length <= LongestKept) (_entries[place ^ 1], _entries[place]) = (_entries[place] ?? _entries[place ^ 1], new(tag, classes, html));
        return html;
    }

    private sealed record Entry(string Tag, string Classes, string Html)
    {
        public bool Is(string tag, string classes) => ReferenceEquals(Classes, classes) && Tag == tag;
    }
}
