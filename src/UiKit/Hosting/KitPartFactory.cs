using System.Reflection;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.ViewComponents;
using UiKit.Rendering;

namespace UiKit.Hosting;

/// <summary>
/// The project file names this to MVC. An app that never calls AddUiKit may still reference the kit,
/// and then has no <see cref="ComponentDiscovery"/> to keep the kit's names from the app's view components.
/// </summary>
internal sealed class KitPartFactory : ApplicationPartFactory
{
    public override IEnumerable<ApplicationPart> GetApplicationParts(Assembly assembly) =>
        [new YieldingPart(assembly), new CompiledRazorAssemblyPart(assembly)];

    private sealed class YieldingPart(Assembly assembly) : AssemblyPart(assembly), IApplicationPartTypeProvider
    {
        IEnumerable<TypeInfo> IApplicationPartTypeProvider.Types =>
            field ??= [.. Types.Where(type => !(type.IsSubclassOf(typeof(UiComponent)) && Taken.Contains(type.Name)))];

        /// <summary>A part is not told of the others, but their assemblies have been loaded by now.</summary>
        private HashSet<string> Taken => field ??= AppDomain.CurrentDomain.GetAssemblies()
            .Where(MayHaveViewComponents)
            .SelectMany(TypesIn)
            .Where(type => !Kit.Has(type))
            .Select(type => type.GetTypeInfo())
            .Where(ViewComponentConventions.IsComponent)
            .Select(ViewComponentConventions.GetComponentName)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);

        private static bool MayHaveViewComponents(Assembly other) =>
            other is { IsDynamic: false, FullName: { } name }
            && name.Split('.', ',')[0] is not ("System" or "Microsoft")
            && other.GetReferencedAssemblies().Any(used => used.Name == "Microsoft.AspNetCore.Mvc.ViewFeatures");

        private static IEnumerable<Type> TypesIn(Assembly other)
        {
            try
            {
                return other.GetTypes();
            }
            catch (ReflectionTypeLoadException error)
            {
                return error.Types.OfType<Type>();
            }
        }
    }
}
