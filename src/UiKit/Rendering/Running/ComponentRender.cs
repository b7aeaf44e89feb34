using Microsoft.AspNetCore.Html;
using UiKit.Stimulus;
using UiKit.Variants;

namespace UiKit.Rendering;

/// <summary>One render of one component.</summary>
internal sealed class ComponentRender
{
    private Combination? _styles;
    private string? _id;
    private int _place;
    private int _templateLevel = -1;

    public ComponentRender(UiComponent component, ComponentType type, Nesting around)
    {
        around.EnsureRoomFor(type);
        Component = component;
        Type = type;
        Around = around;
        Root = new UiElement(this);
        component.CurrentRender = this;
    }

    public UiComponent Component { get; }

    public ComponentType Type { get; }

    public Nesting Around { get; }

    public RenderScope Scope => Around.Scope;

    public UiElement Root { get; }

    public string Id
    {
        get => _id ??= Around.Ids.IdAt(Type.IdKind, TakePlace());
        set => _id = value;
    }

    private Combination Styles => _styles ??= Type.Styles.For(Component);

    /// <summary>
    /// Puts the rest of the calling flow inside this component. Its place is taken now, before anything can wait.
    /// </summary>
    public Nesting Open()
    {
        TakePlace();
        var inside = Around.OpenComponent(new IdSequence(() => Id));
        inside.Component = Component;
        return inside;
    }

    /// <summary>
    /// Resolves the classes, lets the component build its root, then lays the caller's attributes over it.
    /// False if the component declines to render.
    /// </summary>
    public bool Build()
    {
        if (!Component.RunShouldRender()) return false;

        // A hook may have changed a prop since it asked for a part.
        _styles = null;
        Root.StartFrom(Styles[0]);
        AttachController();
        Component.RunBuild(Root);
        if (Root.Children.IsEmpty) Root.Append(Component.Content);
        if (Type.AttributesPart < 0) Root.Overlay(Component.GivenAttributes);
        else ForwardedAttributes.OverlayRoot(Root, Component.GivenAttributes);
        Root.AddCallerClass(CallerClassOf(0));
        Root.AddCallerClass(Component.Class);
        Root.StartFrom(Component.FinishClasses(Root.MergedClass));
        if (Root.Find("data-ui") is null) return true;
        throw new PropException(
            $"{Type.Name} cannot take the attribute 'data-ui', which marks a component's root. Use another name.");
    }

    public UiAttributes Part(string name, Slot? content)
    {
        var index = Type.Styles.SlotIndex(name);
        var styled = Type.Styles.PartOf(Styles, index);
        var forwarded = index == Type.AttributesPart ? Component.GivenAttributes : null;
        var part = forwarded is null or { Entries.IsEmpty: true }
            ? new UiAttributes(this, styled)
            : new ForwardedAttributes(this, styled, forwarded);
        part.AddCallerClass(CallerClassOf(index));
        if (content is null) return part;

        if (content.GetType() != typeof(Slot)) part.Class(Scope.Host.PropsOf(content.GetType()).Styles.For(content)[0]);
        part.Overlay(content.GivenAttributes);
        part.AddCallerClass(content.Class);
        return part;
    }

    /// <summary>Writes the built root, if it has no template and holds no component.</summary>
    public Fragment WriteChildren() => Type.StartTags.For(Root).Around(Root.ChildrenAsHtml(Scope.Host.Encoder), Root);

    /// <summary>Writes the built root and what is inside it.</summary>
    public async ValueTask<Fragment> WriteAsync()
    {
        var start = Type.StartTags.For(Root);
        var inside = await WriteInsideAsync();
        return start.Around(inside.Then(Component.Closing(Scope.Host.Encoder)), Root);
    }

    public async Task<IHtmlContent> RenderParentTemplateAsync()
    {
        var level = _templateLevel;
        try
        {
            return new HtmlString((await WriteInsideAsync()).ToString());
        }
        finally
        {
            _templateLevel = level;
        }
    }

    private void AttachController()
    {
        if (Type.Controller is not null) Root.Put("data-controller", Type.Controller);
        for (var i = 0; i < Type.Values.Length; i++)
        {
            var attribute = Type.ValueAttributes?[i] ?? throw UiAttributes.NoController(Type);
            Root.Put(attribute, StimulusJson.Value(Type.Values[i].Get(Component)));
        }
    }

    private int TakePlace() => _place > 0 ? _place : _place = Around.Ids.TakePlace(Type.IdKind);

    /// <summary>The inside of the root: the first template above the one now running, or else the children.</summary>
    private async ValueTask<Pieces> WriteInsideAsync()
    {
        if (Type.Templates.Find(_templateLevel + 1, Scope) is not var (level, template))
        {
            var built = await Root.WithComponentsRenderedAsync(Scope, Component.ViewContext);
            return built.ChildrenAsHtml(Scope.Host.Encoder);
        }

        _templateLevel = level;
        Nesting.Current(Scope).RunsRazor = true;
        var buffer = await Scope.Partials.RunAsync(template, Component, Component.ViewContext);
        return MarkupWriter.Drain((IHtmlContentContainer)buffer, Scope.Host.Encoder).TakePieces().JoinedIfShort();
    }

    private string? CallerClassOf(int slot)
    {
        if (Component.GivenClasses is not { } given) return null;
        string? found = null;
        foreach (var (name, classes) in given)
        {
            if (Type.Styles.SlotIndex(name) == slot) found = classes;
        }

        return found;
    }
}
