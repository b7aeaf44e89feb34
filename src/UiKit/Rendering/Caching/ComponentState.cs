using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using UiKit.Text;

namespace UiKit.Rendering;

/// <summary>
/// Lists all that a component holds, for its cache key: its props, and every field but the services that it injects.
/// </summary>
internal static class ComponentState
{
    private const BindingFlags AnyInstance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly ConditionalWeakTable<object, string> Identities = [];

    public static IEnumerable<(string Holder, object? Value)> Of(
        UiComponent original, UiKitHost host, IServiceProvider? services)
    {
        // Some getters create what they return.
        var component = original.Copy();
        var type = host.Describe(component.GetType());
        var styles = type.Styles.For(component);
        for (var slot = 0; slot < type.Styles.DataSlots.Length; slot++) yield return (type.Name, styles[slot]);

        var declared = type.Caching?.VaryBy;
        foreach (var name in declared ?? []) yield return ($"{type.Name}'s '{name}'", Declared(component, name));
        foreach (var prop in type.Props.All.OrderBy(prop => prop.Name, StringComparer.Ordinal))
        {
            var value = prop.Get(component);
            var isKeyed = declared is null || prop.IsCommon || prop.IsSlot || IsSimple(value);
            yield return isKeyed ? ($"{type.Name}'s prop '{prop.Name}'", value) : (type.Name, null);
        }

        foreach (var field in FieldsOf(type.ClrType, below: typeof(UiComponent)))
        {
            // The compiler names a captured parameter <order>P, and a property's field <Order>k__BackingField.
            var name = field.Name.TrimStart('<').Split('>')[0];
            var isBackingField = field.Name.EndsWith("__BackingField", StringComparison.Ordinal);
            if (isBackingField && IsFieldOf(type.Props.Find(name), field)) continue;

            var value = field.GetValue(component);
            var isService = value is not null && IsService(field.FieldType, type.ClrType, host);
            if (isService) value = StandInFor(value!, field, component, services);
            else if (value is ILogger || (declared is not null && !IsSimple(value))) value = null;
            yield return ($"{type.Name}'s '{name}'", value);
        }
    }

    public static IEnumerable<FieldInfo> FieldsOf(Type type, Type below)
    {
        for (var owner = type; owner is not null && owner != below; owner = owner.BaseType)
        {
            var fields = owner.GetFields(AnyInstance | BindingFlags.DeclaredOnly);
            foreach (var field in fields.OrderBy(field => field.MetadataToken))
            {
                yield return field;
            }
        }
    }

    private static bool IsFieldOf(Prop? prop, FieldInfo field) =>
        prop is not null
        && prop.Property.DeclaringType == field.DeclaringType
        && field.Name == $"<{prop.Property.Name}>k__BackingField"
        && prop.Property.GetMethod!.IsDefined(typeof(CompilerGeneratedAttribute));

    private static bool IsSimple(object? value) =>
        value is null or string or bool or char or Uri or (ValueType and IFormattable);

    private static object? Declared(UiComponent component, string name)
    {
        var properties = ComponentType.Lineage(component.GetType())
            .SelectMany(type => type.GetProperties(AnyInstance))
            .ToList();
        var property = properties.Find(property => property.Name == name) ?? throw new UiKitException(
            $"[CacheFragment] on {component.GetType().Name} varies by {Hints.Quote(name)}, "
            + "which is not one of its properties. "
            + Hints.Choices("properties", OwnNames(properties), name));
        return property.GetValue(component);
    }

    private static IEnumerable<string> OwnNames(List<PropertyInfo> properties) => properties
        .Where(property => property.DeclaringType!.IsSubclassOf(typeof(UiComponent)))
        .Select(property => property.Name)
        .Distinct();

    /// <summary>Whether the component's constructor asks the container for this type.</summary>
    private static bool IsService(Type type, Type component, UiKitHost host)
    {
        var parameter = component.GetConstructors().SelectMany(constructor => constructor.GetParameters())
            .FirstOrDefault(parameter => parameter.ParameterType == type);
        if (parameter is null || type.IsValueType || type == typeof(string)) return false;
        if (parameter.IsDefined(typeof(FromKeyedServicesAttribute))) return true;

        // A container claims to have a list of anything.
        var isList = type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IEnumerable<>);
        var wanted = isList ? type.GenericTypeArguments[0] : type;
        return host.Services.GetService<IServiceProviderIsService>()?.IsService(wanted) == true;
    }

    /// <summary>
    /// The container's own service is left out. One that a caller made shares entries only with itself.
    /// </summary>
    private static object? StandInFor(
        object service, FieldInfo field, UiComponent component, IServiceProvider? services)
    {
        // It would reach the request unwatched, so it is left in, to be refused.
        if (service is IHttpContextAccessor && services is not null) return service;
        if (component.IsActivated || services is null || ReferenceEquals(service, services.GetService(field.FieldType)))
        {
            return null;
        }

        return Identities.GetValue(service, _ => Guid.NewGuid().ToString());
    }
}
