using System.Reflection;
using UiKit.Variants;

namespace UiKit.Rendering;

/// <summary>
/// Finds a template or a <c>Variants</c> that a component's author meant it to have, but that it does not find.
/// </summary>
internal static class DefinitionCheck
{
    private const BindingFlags AnyDeclared =
        BindingFlags.Public | BindingFlags.NonPublic
        | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    public static void Run(Type component, UiKitHost host)
    {
        foreach (var type in ComponentType.Lineage(component))
        {
            var mistakes = UnusedVariants(type).Concat(UnusedTemplates(type, host)).Concat(UnusedOverrides(type, host));
            foreach (var mistake in mistakes) host.Mistakes.Report(mistake);
        }
    }

    private static IEnumerable<string> UnusedVariants(Type type)
    {
        var fields = type.GetFields(AnyDeclared).Select(field => (field.Name, Type: field.FieldType, field.IsStatic));
        var properties = type.GetProperties(AnyDeclared)
            .Select(member => (member.Name, Type: member.PropertyType, IsStatic: member.GetMethod?.IsStatic == true));
        var definitions = fields.Concat(properties)
            .Where(member => member.Type.IsAssignableTo(typeof(IDefinition)) && !member.Name.StartsWith('<'))
            .ToList();
        if (definitions.Exists(member => member is { Name: "Variants", IsStatic: true })) yield break;

        // Beside an inherited Variants, a definition of another name is probably for some element inside.
        var isUnstyled = ComponentStyles.RecipeOf(type) == Recipe.Empty;
        foreach (var (name, _, _) in definitions)
        {
            if (name == "Variants")
            {
                yield return $"{type.Name}.Variants is not static, so it styles nothing. Declare it 'static readonly'.";
            }
            else if (isUnstyled)
            {
                yield return $"{type.Name}.{name} does not style the component. "
                    + "To do so, it must be static and named 'Variants'.";
            }
        }
    }

    private static IEnumerable<string> UnusedTemplates(Type type, UiKitHost host)
    {
        if (host.Templates.Own(type).Any()) yield break;
        var name = ComponentType.FileNameOf(type);
        var templates = host.Templates.In(type.Assembly).Where(template => !TemplateIndex.IsOverride(template));
        foreach (var template in templates)
        {
            var file = template.NameParts[0];
            var isInItsFolder = template.Path.Contains($"/Components/{name}/", StringComparison.OrdinalIgnoreCase);
            var isPartialOrPreview = file.StartsWith('_') || file.EndsWith("Preview", StringComparison.Ordinal);
            if (file == name && (isInItsFolder || !IsAmongViews(template)) && !IsAnotherComponents(template, type))
            {
                yield return $"{template.Path} is not used as the template of {name}. "
                    + $"Start it with '@model {type.FullName}'.";
            }
            else if (!isPartialOrPreview && (template.Model == type || (isInItsFolder && file == "Default")))
            {
                yield return $"{template.Path} is not used as the template of {name}. "
                    + $"Name it {name}.cshtml, and start it with '@model {type.FullName}'.";
            }
        }
    }

    private static IEnumerable<string> UnusedOverrides(Type type, UiKitHost host) =>
        from template in host.Assemblies.SelectMany(host.Templates.In).Except(host.Templates.Overrides(type))
        where TemplateIndex.IsOverride(template) && !template.NameParts[0].StartsWith('_')
        let name = ComponentType.FileNameOf(type)
        where template.NameParts[0] == name ? !IsAnotherComponents(template, type) : template.Model == type
        select $"{template.Path} does not override the template of {name}. "
            + $"Name it {name}.cshtml, and start it with '@model {type.FullName}'.";

    /// <summary>A view or page may share a component's name by chance.</summary>
    private static bool IsAmongViews(Template template) =>
        template.Path.Split('/') is [_, "Views" or "Pages" or "Areas", ..];

    private static bool IsAnotherComponents(Template template, Type type) =>
        template.Model?.IsSubclassOf(typeof(UiComponent)) == true && template.Model.Name == type.Name;
}
