using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;
using UiKit.Variants;

namespace UiKit.Rendering;

/// <summary>One render of one component. A request reuses these, so a render allocates little besides its HTML.</summary>
internal sealed class Rendition(RenderScope scope)
{
    private UiComponent _component = null!;
    private Combination? _styles;
    private string? _id;
    private int _templateLevel;

    public RenderScope Scope => scope;

    public ComponentType Type { get; private set; } = null!;

    public UiElement Root { get; } = new();

    public string Id => _id ??= scope.Ids.Next();

    public ViewContext View => _component.ViewContext;

    private Combination Styles => _styles ??= Type.Styles.For(_component);

    public void Begin(UiComponent component, ComponentType type)
    {
        (_component, Type, _styles, _id, _templateLevel) = (component, type, null, null, -1);
        component.Rendition = this;
    }

    public void End() => _component.Rendition = null;

    /// <summary>Resolves the classes, lets the component build its root, then lays the caller's attributes over it.</summary>
    public void BuildRoot()
    {
        _styles = null;
        Root.Attach(scope, this);
        Root.Reset(Styles[0]);
        Root.Empty();
        if (Type.Controller is not null) Root.Put("data-controller", Type.Controller);
        foreach (var value in Type.Values) Root.Value(value.Property.Name, value.Get(_component));

        _component.RunBuild(Root);
        if (Root.Children.Count == 0 && _component.Content is { } content) Root.Children.Add(content);
        Root.Overlay(_component.GivenAttributes);
        Root.AddCallerClass(CallerClassOf(0));
        Root.AddCallerClass(_component.Class);
        if (Root.Find("data-ui") is not null) throw new PropException($"{Type.Name} cannot take the attribute 'data-ui', which marks a component's root. Use another name.");
    }

    public UiAttributes Part(string name, Slot? content)
    {
        var index = Type.Styles.SlotIndex(name);
        var part = new UiAttributes(this, Type.Styles.PartOf(Styles, index));
        part.AddCallerClass(CallerClassOf(index));
        if (content is null) return part;

        if (content.GetType() != typeof(Slot)) part.Class(scope.Host.Shape(content.GetType()).Styles.For(content)[0]);
        part.Overlay(content.GivenAttributes);
        part.AddCallerClass(content.Class);
        return part;
    }

    /// <summary>Writes the built root and what is inside it.</summary>
    public ValueTask<Fragment> WriteAsync()
    {
        var start = Type.StartTags.For(Root);
        var whole = start.WholeFor(Root);
        if (whole is not null && Type.Templates.IsEmpty && OnlyChildAsHtml() is { } only) return new(new Fragment(whole, only, start.EndTag));

        var writer = MarkupWriter.Rent();
        if (whole is null)
        {
            Root.WriteAllButClass(writer, scope.Host.Encoder, spaceFirst: true);
            writer.Write('>');
        }

        var inside = WriteInsideAsync(writer);
        return inside.IsCompletedSuccessfully ? new(Close(whole ?? start.Opening, writer, start)) : CloseAfterAsync(inside, whole ?? start.Opening, writer, start);
    }

    /// <summary>Writes the inside of the root: the first template above the one now running, or else the children.</summary>
    private Task WriteInsideAsync(MarkupWriter writer)
    {
        if (Type.Templates.Find(_templateLevel + 1, scope) is not var (level, template)) return WriteChildrenAsync(writer);
        _templateLevel = level;
        return scope.Pages.RunAsync(template, _component, writer);
    }

    public async Task<IHtmlContent> RenderParentTemplateAsync()
    {
        var (writer, level) = (MarkupWriter.Rent(), _templateLevel);
        await WriteInsideAsync(writer);
        _templateLevel = level;
        return new HtmlString(writer.Finish());
    }

    private static Fragment Close(string head, MarkupWriter writer, StartTag start)
    {
        writer.Write(start.EndTag);
        return new Fragment(head, writer.Finish());
    }

    private static async ValueTask<Fragment> CloseAfterAsync(Task inside, string head, MarkupWriter writer, StartTag start)
    {
        await inside;
        return Close(head, writer, start);
    }

    /// <summary>A lone label needs no buffer.</summary>
    private string? OnlyChildAsHtml() => Root.Children is not [var child] ? null : ((child as Slot)?.Content ?? child) switch
    {
        string text => MarkupWriter.Encode(text, scope.Host.Encoder),
        HtmlString html => html.Value,
        _ => null,
    };

    private Task WriteChildrenAsync(MarkupWriter writer)
    {
        if (Root.HoldsComponents) return RenderThenWriteChildrenAsync(writer);
        Root.WriteChildren(writer, scope.Host.Encoder);
        return Task.CompletedTask;
    }

    private async Task RenderThenWriteChildrenAsync(MarkupWriter writer)
    {
        await RenderComponentsAsync(Root);
        Root.WriteChildren(writer, scope.Host.Encoder);
    }

    private async ValueTask RenderComponentsAsync(UiElement element)
    {
        for (var i = 0; i < element.Children.Count; i++)
        {
            if (element.Children[i] is UiComponent child) element.Children[i] = await Pipeline.RenderCopyAsync(child, scope, View);
            else if (element.Children[i] is UiElement inner) await RenderComponentsAsync(inner);
        }
    }

    private string? CallerClassOf(int slot)
    {
        if (_component.GivenClasses is not { } given) return null;
        string? found = null;
        foreach (var (name, classes) in given)
        {
            if (Type.Styles.SlotIndex(name) == slot) found = classes;
        }

        return found;
    }
}
