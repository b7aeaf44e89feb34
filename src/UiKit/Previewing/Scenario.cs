using System.Reflection;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.Extensions.DependencyInjection;
using UiKit.Rendering;

namespace UiKit.Previewing;

/// <summary>One example of a component: a method of a preview class, or a Razor file.</summary>
internal sealed record Scenario(Type Component, string Name, Type? Owner, MethodInfo? Method, Template? File)
{
    private const string Suffix = "Preview";

    /// <summary>As tests name it: <c>Alert.Dismissible</c>.</summary>
    public string FullName => $"{ComponentType.FileNameOf(Component)}.{Name}";

    public string? Layout => (LayoutOn(Method) ?? LayoutOn(Owner))?.Layout;

    /// <summary>An assembly's scenarios, by component and then as declared.</summary>
    public static IEnumerable<Scenario> In(Assembly assembly)
    {
        var types = assembly.GetTypes();
        var owners = types.Where(type => !type.IsAbstract && ComponentOf(type) is not null).ToList();
        var methods =
            from owner in owners
            from method in owner.GetMethods().Where(IsScenario).OrderBy(method => method.MetadataToken)
            select new Scenario(ComponentOf(owner)!, method.Name, owner, method, null);
        var files =
            from file in Template.In(assembly).OrderBy(file => file.Path, StringComparer.Ordinal)
            where file.NameParts is [var name, _] && name.EndsWith(Suffix, StringComparison.Ordinal)
            let owner = owners.Find(owner => owner.Name == file.NameParts[0])
            let component = ComponentOf(owner) ?? types.Concat(typeof(UiComponent).Assembly.GetTypes())
                .Where(type => type.IsSubclassOf(typeof(UiComponent)))
                .FirstOrDefault(type => type.Name + Suffix == file.NameParts[0])
            where component is not null
            select new Scenario(component, file.NameParts[1], owner, null, file);
        return methods.Concat(files).OrderBy(scenario => scenario.Component.Name, StringComparer.Ordinal);
    }

    /// <summary>Calls the scenario's method, and returns a copy of its component that is free to change.</summary>
    public async Task<UiComponent> CreateAsync(IServiceProvider services)
    {
        var preview = Method!.IsStatic ? null : ActivatorUtilities.CreateInstance(services, Owner!);
        var result = Method.Invoke(preview, BindingFlags.DoNotWrapExceptions, null, null, null);
        if (result is Task task)
        {
            await task;
            result = Method.ReturnType.GetProperty(nameof(Task<>.Result))!.GetValue(task);
        }

        return (result as UiComponent)?.Copy()
            ?? throw new UiKitException($"The scenario {FullName} returned null. Return a component.");
    }

    /// <summary>Its HTML, and the layout that it asks to be shown in.</summary>
    public async Task<(IHtmlContent Html, string? Layout)> RenderAsync(ViewContext parent)
    {
        var scope = RenderScope.Of(parent.HttpContext);
        if (File is null)
        {
            var component = await CreateAsync(parent.HttpContext.RequestServices);
            return (await Pipeline.RenderCopyAsync(component, scope, parent), Layout);
        }

        var (buffer, layout) = await scope.Partials.RunWithoutLayoutAsync(File, parent);
        return (new HtmlString(MarkupWriter.HtmlOf(buffer, scope.Host.Encoder)), layout ?? Layout);
    }

    private static PreviewLayoutAttribute? LayoutOn(MemberInfo? member) =>
        member?.GetCustomAttribute<PreviewLayoutAttribute>();

    private static Type? ComponentOf(Type? type)
    {
        if (type is null) return null;
        var isPreview = type.IsGenericType && type.GetGenericTypeDefinition() == typeof(Preview<>);
        return isPreview ? type.GenericTypeArguments[0] : ComponentOf(type.BaseType);
    }

    private static bool IsScenario(MethodInfo method)
    {
        var result = method.ReturnType.BaseType == typeof(Task)
            ? method.ReturnType.GenericTypeArguments.FirstOrDefault()
            : method.ReturnType;
        var isPlain = !method.IsSpecialName && !method.IsGenericMethod && method.GetParameters().Length == 0;
        return isPlain && typeof(UiComponent).IsAssignableFrom(result);
    }
}
