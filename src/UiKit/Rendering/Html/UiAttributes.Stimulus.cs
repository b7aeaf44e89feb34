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

    private string CurrentController => _controller ?? throw NoController(Owner?.Type);

    /// <summary>
    /// Adds a Stimulus action for the element's default event: click for a button, input for a field, and submit for a
    /// form.
    /// </summary>
    public UiAttributes Action(string method) =>
        Put("data-action", $"{CurrentController}#{StimulusNames.Member(method, "method")}");

    /// <summary>Adds a Stimulus action that calls a method when an event occurs.</summary>
    public UiAttributes Action(DomEvent on, string method)
    {
        ArgumentNullException.ThrowIfNull(on);
        return Put("data-action", on.Describe(CurrentController, StimulusNames.Member(method, "method"), IdentifierOf));
    }

    /// <summary>Makes the element a target of the Stimulus controller.</summary>
    public UiAttributes Target(string name) =>
        Put($"data-{CurrentController}-target", StimulusNames.Member(name, "target"));

    /// <summary>Sets a Stimulus value, on the element that has the Stimulus controller.</summary>
    /// <remarks>Null omits the value, so <c>hasNameValue</c> is false.</remarks>
    public UiAttributes Value(string name, object? value) =>
        Put(StimulusNames.Attribute(CurrentController, name, "value"), StimulusJson.Value(value));

    /// <summary>Sets a Stimulus action parameter, which keeps its type in <c>event.params</c>.</summary>
    public UiAttributes Param(string name, object? value) =>
        Put(StimulusNames.Attribute(CurrentController, name, "param"), StimulusJson.Param(value));

    /// <summary>
    /// Declares a named list of CSS classes, which the Stimulus controller reads as <c>nameClasses</c>.
    /// Call it on the element that has that controller.
    /// </summary>
    public UiAttributes NamedClasses(string name, string classes) =>
        Put(StimulusNames.Attribute(CurrentController, name, "class"), classes);

    /// <summary>
    /// Adds the classes that <see cref="NamedClasses"/> declared to this element, so that they apply before JavaScript
    /// runs.
    /// </summary>
    public UiAttributes ApplyClasses(string name)
    {
        var attribute = StimulusNames.Attribute(CurrentController, name, "class");
        return Class(Find(attribute) ?? Owner?.Root.Find(attribute)
            ?? throw new UiKitException(
                $"No classes named '{name}' are declared for '{CurrentController}'. "
                + $"Call NamedClasses(\"{name}\", …) on the root first."));
    }

    /// <summary>
    /// Adds a Stimulus outlet for every <typeparamref name="TComponent"/> inside this element, except those inside a
    /// nested host of the same type.
    /// </summary>
    public UiAttributes Outlet<TComponent>()
        where TComponent : UiComponent
    {
        // The scope is an attribute of its own because the element's id is the caller's to choose.
        var scope = Find("data-ui-scope") ?? WiringScope.Ids.Next();
        var host = $"[data-ui-scope='{scope}']";
        return Put("data-ui-scope", scope)
            .Outlet<TComponent>($"{host} :not({host} [data-controller~='{CurrentController}'] *)");
    }

    /// <summary>
    /// Adds a Stimulus outlet for every <typeparamref name="TComponent"/> on the page that matches a CSS selector.
    /// </summary>
    public UiAttributes Outlet<TComponent>(string selector)
        where TComponent : UiComponent => Outlet(IdentifierOf(typeof(TComponent)), selector);

    /// <summary>
    /// Adds a Stimulus outlet for every element that has the given identifier and matches a CSS selector.
    /// </summary>
    public UiAttributes Outlet(string identifier, string selector) =>
        Put($"data-{CurrentController}-{StimulusNames.Word(identifier, "outlet")}-outlet", selector);

    /// <summary>
    /// Makes this element an outlet of the nearest enclosing <typeparamref name="THost"/>, even if it is added to the
    /// page later.
    /// </summary>
    public UiAttributes RegisterWith<THost>()
        where THost : UiComponent => Put("data-ui-host", $"{IdentifierOf(typeof(THost))}:{CurrentController}");

    /// <summary>Attaches another Stimulus controller to the element. Wire it with <see cref="For"/>.</summary>
    public UiAttributes Controller(string identifier) =>
        Put("data-controller", StimulusNames.Word(identifier, "controller"));

    /// <summary>Attaches another component's Stimulus controller to the element.</summary>
    public UiAttributes Controller<TComponent>()
        where TComponent : UiComponent => Controller(IdentifierOf(typeof(TComponent)));

    /// <summary>Wires the element to another Stimulus controller, on this element or on an ancestor.</summary>
    public UiAttributes For(string identifier, Action<UiAttributes> wire)
    {
        ArgumentNullException.ThrowIfNull(wire);
        var own = _controller;
        _controller = StimulusNames.Word(identifier, "controller");
        wire(this);
        _controller = own;
        return this;
    }

    /// <summary>Wires the element to the Stimulus controller of an enclosing component.</summary>
    public UiAttributes For<TComponent>(Action<UiAttributes> wire)
        where TComponent : UiComponent => For(IdentifierOf(typeof(TComponent)), wire);

    /// <summary>
    /// Omits the component's own Stimulus controller from this element, so that its JavaScript is not downloaded.
    /// </summary>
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
        ? "This wiring names no Stimulus controller. Put this wiring inside For(…)."
        : $"{type.Name} has no Stimulus controller to wire. "
            + $"Add {type.Name}.cshtml.js beside its class, or name another one with For(…).");

    private string IdentifierOf(Type component)
    {
        var type = component.IsSubclassOf(typeof(UiComponent)) ? WiringScope.Host.Describe(component) : null;
        return type?.Controller ?? throw new UiKitException(
            $"{component.Name} is not a component with a Stimulus controller. "
            + $"Derive it from UiComponent and add {component.Name}.cshtml.js beside it.");
    }
}
