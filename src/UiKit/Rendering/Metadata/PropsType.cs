using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Rendering;

/// <summary>What one app knows of a type that has props: a component, or a slot.</summary>
internal class PropsType
{
    private readonly bool _needsServices;
    private ObjectFactory? _factory;

    public PropsType(Type type, UiKitHost host)
    {
        ClrType = type;
        Props = new PropSet(type);
        Binder = new Binder(Props);
        Validator = new PropValidator(Props);
        Styles = new ComponentStyles(type, Props, host);
        _needsServices = NeedsServices(type);
    }

    public Type ClrType { get; }

    public string Name => ClrType.Name;

    public PropSet Props { get; }

    public Binder Binder { get; }

    public PropValidator Validator { get; }

    public ComponentStyles Styles { get; }

    public object Create(HttpContext http)
    {
        if (!_needsServices) return Activator.CreateInstance(ClrType)!;
        RequestWatch.NoteConstructorOf(ClrType, http.RequestServices);
        var created = (_factory ??= ActivatorUtilities.CreateFactory(ClrType, []))(http.RequestServices, null);
        if (created is UiComponent component) component.IsActivated = true;
        return created;
    }

    /// <summary>A slot with an empty constructor is made with that, whatever others it has.</summary>
    private static bool NeedsServices(Type type)
    {
        var constructors = type.GetConstructors();
        if (constructors.Length == 0) return true;
        if (type.IsAssignableTo(typeof(Slot))) return type.GetConstructor([]) is null;
        return constructors.Any(constructor => constructor.GetParameters().Length > 0);
    }
}
