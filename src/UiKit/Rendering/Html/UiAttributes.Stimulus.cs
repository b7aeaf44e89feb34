using UiKit.Rendering;
using UiKit.Stimulus;

namespace UiKit;

// Stimulus wiring. Every method addresses the component's own controller, unless it is called inside For.
public partial class UiAttributes
{
    private string? _controller;

    private RenderScope WiringScope => Scope
        ?? throw new UiKitException(
            "These attributes belong to no request, so they cannot look up a component. "
            + "Start from Model.Wire() in a template or Html.Wire() in a view.");

    private string Addressed => _controller ?? throw NoController(Owner?.Type);

    /// <summary>
    /// Calls a controller method on the element's default event: click for a button,
    /// input for a field, submit for a form.
    /// </summary>
    public UiAttributes Action(string method) =>
        Put("data-action", $"{Addressed}#{StimulusNames.Member(method, "method")}");

    /// <summary>Calls a controller method on an event.</summary>
    public UiAttributes Action(DomEvent on, string method)
    {
        ArgumentNullException.ThrowIfNull(on);
        return Put("data-action", on.Describe(Addressed, StimulusNames.Member(method, "method"), IdentifierOf));
    }

    /// <summary>Makes the element a target of the controller.</summary>
    public UiAttributes Target(string name) => Put($"data-{Addressed}-target", StimulusNames.Member(name, "target"));

    /// <summary>
    /// Sets a value, on the controller's own element.
    /// Null leaves it absent, which the controller sees as <c>hasNameValue</c> being false.
    /// </summary>
    public UiAttributes Value(string name, object? value) =>
        Put(StimulusNames.Attribute(Addressed, name, "value"), StimulusJson.Value(value));

    /// <summary>Sets a param, which the element's actions find in <c>event.params</c> with its type intact.</summary>
    public UiAttributes Param(string name, object? value) =>
        Put(StimulusNames.Attribute(Addressed, name, "param"), StimulusJson.Param(value));

    /// <summary>
    /// Declares a named list of classes, on the controller's own element, which it reads as <c>nameClasses</c>.
    /// </summary>
    public UiAttributes NamedClasses(string name, string classes) =>
        Put(StimulusNames.Attribute(Addressed, name, "class"), classes);

    /// <summary>
    /// Adds the classes declared by <see cref="NamedClasses"/> to this element, so that the first paint has them too.
    /// </summary>
    public UiAttributes ApplyClasses(string name)
    {
        var attribute = StimulusNames.Attribute(Addressed, name, "class");
        return Class(Find(attribute) ?? Owner?.Root.Find(attribute)
            ?? throw new UiKitException(
                $"No classes named '{name}' are declared for '{Addressed}'. "
                + $"Call NamedClasses(\"{name}\", …) on the root first."));
    }

    /// <summary>
    /// Connects the controller to every <typeparamref name="TComponent"/> inside this element, except those inside a
    /// nested host of the same kind.
    /// </summary>
    public UiAttributes Outlet<TComponent>()
        where TComponent : UiComponent
    {
        // The scope is an attribute of its own because the element's id is the caller's to choose.
        var scope = Find("data-ui-scope") ?? WiringScope.Ids.Next();
        var host = $"[data-ui-scope='{scope}']";
        return Put("data-ui-scope", scope)
            .Outlet<TComponent>($"{host} :not({host} [data-controller~='{Addressed}'] *)");
    }

    /// <summary>
    /// Connects the controller to every <typeparamref name="TComponent"/> on the page that matches a CSS selector.
    /// </summary>
    public UiAttributes Outlet<TComponent>(string selector)
        where TComponent : UiComponent => Outlet(IdentifierOf(typeof(TComponent)), selector);

    /// <summary>
    /// Connects the controller to every controller of that identifier whose element matches a CSS selector.
    /// </summary>
    public UiAttributes Outlet(string identifier, string selector) =>
        Put($"data-{Addressed}-{StimulusNames.Word(identifier, "outlet")}-outlet", selector);

    /// <summary>
    /// Makes this element an outlet of the nearest <typeparamref name="THost"/> around it,
    /// even if it reaches the page later.
    /// </summary>
    public UiAttributes RegisterWith<THost>()
        where THost : UiComponent => Put("data-ui-host", $"{IdentifierOf(typeof(THost))}:{Addressed}");

    /// <summary>Attaches another controller to the element. Wire it with <see cref="For"/>.</summary>
    public UiAttributes Controller(string identifier) =>
        Put("data-controller", StimulusNames.Word(identifier, "controller"));

    /// <summary>Attaches another component's controller to the element.</summary>
    public UiAttributes Controller<TComponent>()
        where TComponent : UiComponent => Controller(IdentifierOf(typeof(TComponent)));

    /// <summary>Wires the element to another controller, one on this element or around it.</summary>
    public UiAttributes For(string identifier, Action<UiAttributes> wire)
    {
        ArgumentNullException.ThrowIfNull(wire);
        var own = _controller;
        _controller = StimulusNames.Word(identifier, "controller");
        wire(this);
        _controller = own;
        return this;
    }

    /// <summary>Wires the element to the controller of a component around it.</summary>
    public UiAttributes For<TComponent>(Action<UiAttributes> wire)
        where TComponent : UiComponent => For(IdentifierOf(typeof(TComponent)), wire);

    /// <summary>Leaves the component's own controller off this element, so that its script is not fetched.</summary>
    public UiAttributes WithoutController()
    {
        if (IndexOf("data-controller") is >= 0 and var index && _entries[index].Value is { } attached)
        {
            var others = attached == _controller
                ? ""
                : string.Join(' ', attached.Split(' ').Where(identifier => identifier != _controller));
            OwnEntries();
            _entries[index].Value = others.Length == 0 ? null : others;
        }

        return this;
    }

    internal static UiKitException NoController(ComponentType? type) => new(type is null
        ? "No controller is addressed. Put this wiring inside For(…)."
        : $"{type.Name} has no controller to wire. "
            + $"Add {type.Name}.cshtml.js beside its class, or address another controller with For(…).");

    private string IdentifierOf(Type component)
    {
        var type = component.IsSubclassOf(typeof(UiComponent)) ? WiringScope.Host.Describe(component) : null;
        return type?.Controller ?? throw new UiKitException(
            $"{component.Name} is not a component with a controller. "
            + $"Derive it from UiComponent and add {component.Name}.cshtml.js beside it.");
    }
}
