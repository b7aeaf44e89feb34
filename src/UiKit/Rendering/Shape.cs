using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Rendering;

/// <summary>What one app knows of a type that has props: a component, or a slot.</summary>
internal class Shape
{
    private readonly bool _needsServices;
    private ObjectFactory? _factory;

    public Shape(Type type, UiKitHost host)
    {
        ClrType = type;
        Props = new PropSet(type);
        Binder = new Binder(Props);
        Validator = new PropValidator(Props);
        Styles = new Styles(type, Props, host);
        _needsServices = type.GetConstructors() is not { Length: > 0 } constructors
            || (type.IsAssignableTo(typeof(Slot)) ? type.GetConstructor([]) is null : constructors.Any(constructor => constructor.GetParameters().Length > 0));
    }

    public Type ClrType { get; }

    public string Name => ClrType.Name;

    public PropSet Props { get; }

    public Binder Binder { get; }

    public PropValidator Validator { get; }

    public Styles Styles { get; }

    public object Create(HttpContext http)
    {
        if (!_needsServices) return Activator.CreateInstance(ClrType)!;
        var created = (_factory ??= ActivatorUtilities.CreateFactory(ClrType, []))(http.RequestServices, null);
        if (created is UiComponent component) component.IsActivated = true;
        return created;
    }
}
