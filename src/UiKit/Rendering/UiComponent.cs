using System.ComponentModel;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewComponents;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Rendering;

namespace UiKit;

/// <summary>
/// The base class of every component.
/// A component is both a view component and a tag helper, and its public properties are its props.
/// </summary>
/// <remarks>
/// Its classes come from a static member named <c>Variants</c>, its inner HTML from <c>Name.cshtml</c>, and its
/// Stimulus controller from <c>Name.cshtml.js</c>.
/// </remarks>
public abstract class UiComponent : TagHelper
{
    private Dictionary<string, string?>? _classes;
    private UiAttributes? _attributes;

    // A ViewContext, or the ViewComponentContext that holds one. One field keeps every component smaller.
    private object? _context;

    /// <summary>Classes for the root element. They win over the component's own.</summary>
    public string? Class { get; set; }

    /// <summary>Classes by style slot, as in <c>class-title="text-lg"</c>. They win over the component's own.</summary>
    /// <remarks>
    /// Setting it copies the entries.
    /// It has a setter because Razor's runtime compiler fails on a dictionary without one.
    /// </remarks>
    [HtmlAttributeName("classes", DictionaryAttributePrefix = "class-")]
    public IDictionary<string, string?> Classes
    {
        get => _classes ??= [];
        set => _classes = value is null ? null : new(value);
    }

    /// <summary>HTML attributes for the root element. On a tag, write them as ordinary attributes.</summary>
    [HtmlAttributeNotBound]
    public UiAttributes Attributes
    {
        get => _attributes ??= new();
        set => _attributes = value;
    }

    /// <summary>The child content, or null if there is none.</summary>
    [HtmlAttributeNotBound]
    public Slot? Content { get; set; }

    /// <summary>The current view context. MVC sets this property.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public ViewContext ViewContext
    {
        get => _context as ViewContext ?? ViewComponentContext?.ViewContext!;
        set => _context = value;
    }

    /// <summary>The view component context. MVC sets this property.</summary>
    [ViewComponentContext]
    [HtmlAttributeNotBound]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public ViewComponentContext? ViewComponentContext
    {
        get => _context as ViewComponentContext;
        set => _context = value;
    }

    internal ComponentRender? CurrentRender { get; set; }

    /// <summary>Whether dependency injection filled in its constructor, and not a caller.</summary>
    internal bool IsActivated { get; set; }

    internal Dictionary<string, string?>? GivenClasses => _classes;

    internal UiAttributes? GivenAttributes => _attributes;

    /// <summary>The current request, user and URL helper.</summary>
    protected ComponentContext Context => new(ViewContext ?? throw new UiKitException(
        $"{GetType().Name} has no request yet. Use Context in a hook, not in the constructor."));

    /// <summary>Called by MVC when the component is used as a tag.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public override void Init(TagHelperContext context) => TagRunner.EnsureSoleOwner(this, context);

    /// <summary>Called by MVC when the component is used as a tag.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public sealed override Task ProcessAsync(TagHelperContext context, TagHelperOutput output) =>
        TagRunner.StartAsync(this, context, output);

    /// <summary>Called by MVC's own view component invoker.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public async Task<IHtmlContent> InvokeAsync()
    {
        var scope = RenderScope.Of(ViewContext.HttpContext);
        var type = scope.Host.Describe(GetType());
        var arguments = ViewComponentContext?.Arguments;

        // MVC turns an instance that is given as the arguments into all of its properties, props or not.
        if (arguments?.ContainsKey(nameof(ViewComponentContext)) == true)
        {
            arguments = arguments.Where(argument => type.Props.Find(argument.Key) is not null).ToDictionary();
        }

        IsActivated = true;
        type.Binder.BindArguments(this, arguments, scope);
        return await Pipeline.RenderAsync(this, type, scope, ViewContext);
    }

    /// <summary>Returns the name of the class.</summary>
    /// <remarks>To render a component in a view, write <c>@await Component.InvokeAsync(component)</c>.</remarks>
    public override string? ToString()
    {
        PrintedComponents.Note(GetType());
        return base.ToString();
    }

    internal UiComponent Copy()
    {
        var copy = (UiComponent)MemberwiseClone();
        copy._classes = _classes is null ? null : new(_classes);
        copy._attributes = _attributes?.CopyTo(new UiAttributes());
        copy.Unshare();
        return copy;
    }

    /// <summary>
    /// Called on a copy, to replace any object behind its props that it still shares with the original.
    /// </summary>
    private protected virtual void Unshare()
    {
    }

    /// <summary>The last word on the root's classes, once the caller's are laid over its own.</summary>
    internal virtual string FinishClasses(string classes) => classes;

    /// <summary>Sets up what its children and template run inside of, until the result is disposed.</summary>
    internal virtual IDisposable? Enter() => null;

    /// <summary>HTML for the very end of the root, after all that is inside it has run.</summary>
    internal virtual string? Closing(HtmlEncoder encoder) => null;

    internal Task RunBeforeRenderAsync() => BeforeRenderAsync();

    internal bool RunShouldRender() => ShouldRender();

    internal void RunBuild(UiElement root) => Build(root);

    /// <summary>Runs after the props are bound and validated. Override it to load data.</summary>
    protected virtual Task BeforeRenderAsync() => Task.CompletedTask;

    /// <summary>
    /// Decides whether the component renders anything. It runs after <see cref="BeforeRenderAsync"/>.
    /// </summary>
    protected virtual bool ShouldRender() => true;

    /// <summary>Configures the root element's tag, attributes and Stimulus wiring.</summary>
    /// <remarks>
    /// The caller's attributes are applied afterwards.
    /// The root contains the template if there is one, or else the children appended here, or else
    /// <see cref="Content"/>.
    /// </remarks>
    protected virtual void Build(UiElement root)
    {
    }
}
