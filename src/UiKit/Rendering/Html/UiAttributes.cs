using System.Collections;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using UiKit.Rendering;

namespace UiKit;

/// <summary>
/// The HTML attributes of one element.
/// Write them into a tag (<c>&lt;p @attributes&gt;</c>), pass them to <c>ui-attributes</c>, or build an element with
/// <see cref="Element"/>.
/// </summary>
/// <remarks>
/// Each attribute is written once and encoded once. Each method changes this instance and returns it.
/// </remarks>
public partial class UiAttributes : IHtmlContentContainer, IEnumerable<KeyValuePair<string, object?>>
{
    // A null value is an attribute that was given as false: it removes the component's own.
    private (string Name, string? Value)[] _entries = [];
    private int _count;
    private string? _class;

    // Set while another instance may hold the same entries, which are then copied before a change.
    private bool _sharesEntries;

    // Set while these are still exactly a styled part's, whose HTML is ready.
    private StyledPart? _unchanged;

    // A ComponentRender, or a bare RenderScope for wiring in an ordinary view. One field keeps every root smaller.
    private object? _belongsTo;

    /// <summary>
    /// Creates an empty set, to pass to a component.
    /// For Stimulus wiring, start from <c>Model.Wire()</c> or <c>Html.Wire()</c>.
    /// </summary>
    public UiAttributes()
    {
    }

    internal UiAttributes(RenderScope scope) => _belongsTo = scope;

    internal UiAttributes(ComponentRender owner) => (_belongsTo, _controller) = (owner, owner.Type.Controller);

    internal UiAttributes(ComponentRender owner, StyledPart part)
        : this(owner)
    {
        (_entries, _count, _sharesEntries, _unchanged) = (part.Entries, part.Entries.Length, true, part);
        StartFrom(part.Classes);
    }

    /// <summary>The caller's classes, which win however many the component adds later.</summary>
    internal string? CallerClass { get; private set; }

    internal RenderScope? Scope => Owner?.Scope ?? _belongsTo as RenderScope;

    internal string MergedClass => Merger.Override(_class ?? "", CallerClass);

    internal ReadOnlySpan<(string Name, string? Value)> Entries => _entries.AsSpan(0, _count);

    private ComponentRender? Owner => _belongsTo as ComponentRender;

    private ClassMerger Merger => Scope?.Host.Merger ?? ClassMerger.None;

    /// <summary>Gets an attribute's text, or null if it is absent. Setting it calls <see cref="Set"/>.</summary>
    public object? this[string name]
    {
        get => string.Equals(name, "class", StringComparison.OrdinalIgnoreCase) ? MergedClass : Shown(Find(name));
        set => Set(name, value);
    }

    /// <summary>
    /// Sets an attribute.
    /// Values of list attributes, such as <c>class</c>, <c>style</c>, <c>data-action</c> and <c>aria-describedby</c>,
    /// are appended. Others are replaced.
    /// </summary>
    /// <param name="name">The attribute's name.</param>
    /// <param name="value">
    /// The value. Null changes nothing.
    /// A boolean makes the attribute present or absent, except that <c>aria-*</c> and <c>data-*</c> attributes get
    /// "true" or "false".
    /// </param>
    public UiAttributes Set(string name, object? value)
    {
        // SVG has case-sensitive names, such as viewBox, so the name is written as it is given.
        var key = AttributeRules.KeyOf(name);
        if (value is null) return this;

        var text = AttributeRules.TextOf(key, value);
        if (key == "class") return ReferenceEquals(text, AttributeRules.Bare) ? this : Class(text);
        if (text is not null && Urls.HoldsUrl(key)) text = Urls.Safe(text);
        return Put(name, text);
    }

    /// <summary>
    /// Adds classes, which win over the existing ones. In a component, the caller's classes still win over these.
    /// </summary>
    public UiAttributes Class(string? classes)
    {
        _unchanged = null;
        _class = Merger.Override(_class ?? "", classes);
        Watch(classes);
        return this;
    }

    /// <summary>Builds a whole element with these attributes.</summary>
    /// <param name="tag">The element's name.</param>
    /// <param name="children">As for <see cref="UiElement.Append"/>.</param>
    public UiElement Element(string tag, params ReadOnlySpan<object?> children)
    {
        var element = CopyTo(new UiElement { Tag = tag });
        return element.Append(children);
    }

    /// <inheritdoc />
    public virtual void WriteTo(TextWriter writer, HtmlEncoder encoder)
    {
        ArgumentNullException.ThrowIfNull(writer);
        if (_unchanged is not null) writer.Write(_unchanged.Html);
        else WriteAll(writer, encoder, spaceFirst: false);
    }

    /// <summary>
    /// Enumerates each attribute's name and text. The value is true for an attribute that has no text.
    /// </summary>
    public IEnumerator<KeyValuePair<string, object?>> GetEnumerator()
    {
        if (MergedClass is { Length: > 0 } classes) yield return new("class", classes);
        foreach (var (name, value) in _entries.Take(_count))
        {
            if (value is not null) yield return new(name, Shown(value));
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    // A view's buffer would otherwise keep this object, and write it as it is when the view ends.
    void IHtmlContentContainer.CopyTo(IHtmlContentBuilder builder) => builder.AppendHtml(AsHtml());

    void IHtmlContentContainer.MoveTo(IHtmlContentBuilder builder) => builder.AppendHtml(AsHtml());

    /// <summary>Replaces all classes, the caller's too.</summary>
    internal void StartFrom(string resolvedClass)
    {
        (_class, CallerClass) = (resolvedClass, null);
        Watch(resolvedClass);
    }

    /// <summary>Lays a caller's attributes over these.</summary>
    internal void Overlay(UiAttributes? given)
    {
        if (given is null) return;
        AddCallerClass(given.MergedClass);
        foreach (var (name, value) in given.Entries) Put(name, value);
    }

    internal void AddCallerClass(string? classes)
    {
        if (string.IsNullOrEmpty(classes)) return;
        _unchanged = null;
        CallerClass = CallerClass is null ? classes : $"{CallerClass} {classes}";
        Watch(classes);
    }

    internal T CopyTo<T>(T copy)
        where T : UiAttributes
    {
        (copy._entries, copy._count, copy._class, copy.CallerClass) = (_entries, _count, _class, CallerClass);
        copy._sharesEntries = _sharesEntries = true;
        (copy._belongsTo, copy._controller) = (_belongsTo, _controller);
        return copy;
    }

    /// <summary>Sets an attribute whose name and value are already checked.</summary>
    internal virtual UiAttributes Put(string name, string? value)
    {
        OwnEntries();
        var index = IndexOf(name);
        if (index < 0)
        {
            if (_count == _entries.Length) Array.Resize(ref _entries, _count == 0 ? 2 : _count * 3);
            _entries[_count++] = (name, value);
            return this;
        }

        ref var entry = ref _entries[index];
        var key = name.ToLowerInvariant();
        var grows = entry.Value is not null && value is not null && AttributeRules.IsList(key);
        entry.Value = grows ? AttributeRules.Join(key, entry.Value!, value!) : value;
        return this;
    }

    internal string? Find(string name) => IndexOf(name) is >= 0 and var index ? _entries[index].Value : null;

    internal void WriteAll(TextWriter writer, HtmlEncoder encoder, bool spaceFirst)
    {
        var html = new HtmlBuilder(stackalloc char[HtmlBuilder.Room], encoder);
        AddAll(ref html, spaceFirst);
        html.ToPieces().WriteTo(writer);
    }

    internal void AddAll(ref HtmlBuilder html, bool spaceFirst)
    {
        var classes = ClassAttribute.For(MergedClass, html.Encoder);
        html.Add(spaceFirst ? classes : classes.TrimStart());
        AddAllButClass(ref html, spaceFirst || classes.Length > 0);
    }

    internal void AddAllButClass(ref HtmlBuilder html, bool spaceFirst)
    {
        foreach (var (name, value) in Entries)
        {
            if (value is null) continue;
            if (spaceFirst) html.Add(" ");
            spaceFirst = true;
            html.Add(name);
            if (ReferenceEquals(value, AttributeRules.Bare)) continue;
            html.Add("=\"");
            html.AddText(Resolve(name, value));
            html.Add("\"");
        }
    }

    /// <summary>Expands <c>~/</c> in a URL to the app's root.</summary>
    internal string Resolve(string name, string value)
    {
        var isAppRelative = value is ['~', '/', ..] && Urls.HoldsUrl(name);
        return isAppRelative && Scope is not null ? Scope.Http.Request.PathBase.ToUriComponent() + value[1..] : value;
    }

    private static object? Shown(string? value) => ReferenceEquals(value, AttributeRules.Bare) ? true : value;

    private void Watch(string? classes)
    {
        if (Scope?.Host is { ClassWatch: { } watch } host && classes is not null) watch.Note(classes, host);
    }

    private string AsHtml() =>
        _unchanged?.Html ?? MarkupWriter.HtmlOf(this, Scope?.Host.Encoder ?? HtmlEncoder.Default);

    private void OwnEntries()
    {
        if (!_sharesEntries) return;
        var own = new (string Name, string? Value)[_count + 4];
        Entries.CopyTo(own);
        (_entries, _sharesEntries, _unchanged) = (own, false, null);
    }

    private int IndexOf(string name)
    {
        for (var i = 0; i < _count; i++)
        {
            var known = _entries[i].Name;
            if (known.Length == name.Length && known.Equals(name, StringComparison.OrdinalIgnoreCase)) return i;
        }

        return -1;
    }
}
