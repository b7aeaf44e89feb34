using System.Collections.Concurrent;
using System.Reflection;

namespace UiKit.Rendering;

/// <summary>
/// Finds a component's templates by file name and <c>@model</c> in its own assembly, wherever their folder is.
/// MVC's view engine goes by path alone,
/// under which two libraries' <c>Components/Card/Card.cshtml</c> would be one file.
/// </summary>
internal sealed class TemplateIndex(IReadOnlyList<Assembly> app)
{
    private const string OverrideFolder = "/Views/Shared/UiKit/";

    private readonly ConcurrentDictionary<Assembly, ILookup<string, Template>> _byName = new();

    public TemplateChain For(Type component) => new([.. ComponentType.Lineage(component)
        .SelectMany(type => new[] { Overrides(type), Own(type) })
        .Select(level => level.ToList())
        .Where(level => level.Count > 0)]);

    public IEnumerable<Template> In(Assembly assembly) => _byName.GetOrAdd(assembly, Load).SelectMany(named => named);

    public IEnumerable<Template> Named(Assembly assembly, string name) => _byName.GetOrAdd(assembly, Load)[name];

    public IEnumerable<Template> Overrides(Type type) =>
        app.SelectMany(assembly => Named(assembly, ComponentType.FileNameOf(type)))
            .Where(template => IsOverride(template) && IsFor(template, type));

    public IEnumerable<Template> Own(Type type) => Named(type.Assembly, ComponentType.FileNameOf(type))
        .Where(template => !IsOverride(template) && IsFor(template, type))
        .OrderByDescending(template => template.Model == type)
        .ThenByDescending(template => template.Path.Contains("/Components/", StringComparison.Ordinal));

    public static bool IsOverride(Template template) =>
        template.Path.StartsWith(OverrideFolder, StringComparison.Ordinal);

    // A file with no @model counts only in a folder of the component's name,
    // lest it be a page that happens to share it.
    private static bool IsFor(Template template, Type type) => template.Model == typeof(object)
        ? IsOverride(template)
            || template.Path.Contains($"/Components/{template.NameParts[0]}/", StringComparison.Ordinal)
        : type.IsAssignableTo(template.Model);

    private static ILookup<string, Template> Load(Assembly assembly) =>
        Template.In(assembly).ToLookup(template => template.NameParts[0]);
}
