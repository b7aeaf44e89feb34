using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;

namespace UiKit.Rendering;

/// <summary>A component's recent start tags. Fixed in size.</summary>
internal sealed class StartTags(string name, HtmlEncoder encoder)
{
    private const int Size = 64;
    private const int LongestCached = 2048;

    private readonly StartTag?[] _entries = new StartTag?[Size];

    public StartTag For(UiElement root)
    {
        // Class strings come out of caches, so their identity stands for their text.
        var (tag, classes) = (root.Tag, root.MergedClass);
        var place = (RuntimeHelpers.GetHashCode(classes) + tag.Length + (2 * root.Entries.Length)) & (Size - 1);
        if (_entries[place] is { } first && first.Fits(root, classes)) return first;
        if (_entries[place ^ 1] is { } second && second.Fits(root, classes)) return second;

        var created = new StartTag(name, root, classes, encoder);
        if (created.Length <= LongestCached)
        {
            (_entries[place ^ 1], _entries[place]) = (_entries[place] ?? _entries[place ^ 1], created);
        }

        return created;
    }
}

/// <summary>The start tag of the first root seen with one element name, class list and count of attributes.</summary>
internal sealed class StartTag
{
    private readonly string _tag;
    private readonly string _classes;
    private readonly (string Name, string? Value)[] _attributes;
    private readonly HtmlEncoder _encoder;
    private readonly bool _dependsOnRequest;

    // Up to and including the class attribute, which serves any root that shares those.
    private readonly string _opening;
    private readonly string _whole;
    private readonly string _endTag;

    public StartTag(string component, UiElement root, string classes, HtmlEncoder encoder)
    {
        (_tag, _classes, _attributes, _encoder) = (root.Tag, classes, root.Entries.ToArray(), encoder);
        _dependsOnRequest = Array.Exists(_attributes, attribute => attribute.Value is ['~', ..]);
        _opening = $"<{_tag} data-ui=\"{component}\"{ClassAttribute.For(classes, encoder)}";
        _whole = _opening + Remainder(root, "").ToString();
        _endTag = root.IsVoid ? "" : $"</{_tag}>";
    }

    public int Length => _whole.Length;

    public bool Fits(UiElement root, string classes) =>
        ReferenceEquals(_classes, classes) && _tag == root.Tag && _attributes.Length == root.Entries.Length;

    /// <summary>The whole of a root, around the given HTML.</summary>
    public Fragment Around(Pieces inside, UiElement root) =>
        IsSameAs(root) ? new(_whole, inside, _endTag) : new(_opening, Remainder(root, inside), _endTag);

    private bool IsSameAs(UiElement root)
    {
        var attributes = root.Entries;
        if (_dependsOnRequest) return false;
        for (var i = 0; i < attributes.Length; i++)
        {
            if (attributes[i] != _attributes[i]) return false;
        }

        return true;
    }

    private Pieces Remainder(UiElement root, Pieces inside)
    {
        var html = new HtmlBuilder(stackalloc char[HtmlBuilder.Room], _encoder);
        root.AddAllButClass(ref html, spaceFirst: true);
        html.Add(">");
        html.Add(inside);
        return html.ToPieces();
    }
}
