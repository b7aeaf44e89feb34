using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;

namespace UiKit.Rendering;

/// <summary>A component's recent start tags. Fixed in size.</summary>
internal sealed class StartTags(string name, HtmlEncoder encoder)
{
    private const int Size = 64;
    private const int LongestKept = 2048;

    private readonly StartTag?[] _entries = new StartTag?[Size];

    public StartTag For(UiElement root)
    {
        // Class strings come out of caches, so their identity stands for their text.
        var (tag, classes) = (root.Tag, root.MergedClass);
        var place = (RuntimeHelpers.GetHashCode(classes) + tag.Length) & (Size - 1);
        if (_entries[place] is { } first && first.Is(tag, classes)) return first;
        if (_entries[place ^ 1] is { } second && second.Is(tag, classes)) return second;

        var created = new StartTag(name, root, classes, encoder);
        if (created.Length <= LongestKept) (_entries[place ^ 1], _entries[place]) = (_entries[place] ?? _entries[place ^ 1], created);
        return created;
    }
}

/// <summary>The start tag of the first root seen with one element name and class list.</summary>
internal sealed class StartTag
{
    private readonly string _tag;
    private readonly string _classes;
    private readonly (string Name, string? Value)[] _attributes;
    private readonly string _whole;
    private readonly bool _dependsOnRequest;

    public StartTag(string component, UiElement root, string classes, HtmlEncoder encoder)
    {
        (_tag, _classes, _attributes) = (root.Tag, classes, root.Entries.ToArray());
        _dependsOnRequest = Array.Exists(_attributes, attribute => attribute.Value is ['~', ..]);
        Opening = $"<{_tag} data-ui=\"{component}\"" + (classes.Length == 0 ? "" : $" class=\"{MarkupWriter.Encode(classes, encoder)}\"");
        EndTag = root.IsVoid ? "" : $"</{_tag}>";

        var writer = MarkupWriter.Rent();
        writer.Write(Opening);
        root.WriteAllButClass(writer, encoder, spaceFirst: true);
        writer.Write('>');
        _whole = writer.Finish();
    }

    /// <summary>Up to and including the class attribute, which serves any root that shares those.</summary>
    public string Opening { get; }

    public string EndTag { get; }

    public int Length => _whole.Length;

    public bool Is(string tag, string classes) => ReferenceEquals(_classes, classes) && _tag == tag;

    /// <summary>The whole tag, if this root's other attributes are the same too.</summary>
    public string? WholeFor(UiElement root)
    {
        var attributes = root.Entries;
        if (_dependsOnRequest || attributes.Length != _attributes.Length) return null;
        for (var i = 0; i < attributes.Length; i++)
        {
            if (attributes[i] != _attributes[i]) return null;
        }

        return _whole;
    }
}
