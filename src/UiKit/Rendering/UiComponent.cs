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
/// The base of every component: one class that is both a view component and a tag helper,
/// whose public properties are its props.
/// Its classes come from a static member named <c>Variants</c>, the inside of its root from <c>Name.cshtml</c>, and its
/// behaviour from <c>Name.cshtml.js</c>.
/// </summary>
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

    /// <summary>HTML attributes for the root element. On a tag, write them as they are.</summary>
    [HtmlAttributeNotBound]
    public UiAttributes Attributes
    {
        get => _attributes ??= new();
        set => _attributes = value;
    }

    /// <summary>The child content; null if there is none.</summary>
    [HtmlAttributeNotBound]
    public Slot? Content { get; set; }

    /// <summary>Set by MVC.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public ViewContext ViewContext
    {
        get => _context as ViewContext ?? ViewComponentContext?.ViewContext!;
        set => _context = value;
    }

    /// <summary>Set by MVC.</summary>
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

    /// <summary>The request being rendered for, its user and its URL helper.</summary>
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

    /// <summary>
    /// The name of its class. To show a component in a view, write <c>@await Component.InvokeAsync(component)</c>.
    /// </summary>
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

    /// <summary>Runs once the props are bound and valid. Load data here.</summary>
    protected virtual Task BeforeRenderAsync() => Task.CompletedTask;

    /// <summary>Runs after <see cref="BeforeRenderAsync"/>. Return false to write nothing at all.</summary>
    protected virtual bool ShouldRender() => true;

    /// <summary>
    /// Sets the root's tag, attributes and wiring; the caller's are laid over them afterwards.
    /// Inside the root goes the template if there is one, else what is appended here, else <see cref="Content"/>.
    /// </summary>
    protected virtual void Build(UiElement root)
    {
    }
}
