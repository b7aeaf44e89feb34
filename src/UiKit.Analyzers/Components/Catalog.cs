using System.Collections.Concurrent;

namespace UiKit.Analyzers;

/// <summary>The view components and tag helpers that a project can see. It lasts for one compilation.</summary>
internal sealed class Catalog
{
    private readonly ConcurrentDictionary<ITypeSymbol, PropsType> _described = new(SymbolEqualityComparer.Default);
    private readonly ILookup<string, INamedTypeSymbol> _tagHelpers;

    public Catalog(Compilation compilation)
    {
        var assemblies = AssembliesOnMvc(compilation);
        var classes = assemblies.SelectMany(assembly => ClassesIn(assembly.GlobalNamespace)).ToList();
        var tagHelpers = classes.FindAll(type => type.AllInterfaces.Any(each => each.Name == "ITagHelper"));
        Compilation = compilation;
        Facts = new(compilation, assemblies);
        Names = new(classes, compilation.Assembly);
        _tagHelpers = tagHelpers.ToLookup(type => "global::" + type.FullName());
        Tags = tagHelpers.SelectMany(TargetsOf).ToLookup(target => target.Tag, StringComparer.OrdinalIgnoreCase);
    }

    public Compilation Compilation { get; }

    public LibraryFacts Facts { get; }

    public ComponentNames Names { get; }

    public ILookup<string, TagTarget> Tags { get; }

    public PropsType Describe(ITypeSymbol type) => _described.GetOrAdd(type, each => new(each, Facts));

    /// <summary>By its name in Razor's code. Null for one of the framework's.</summary>
    public PropsType? TagHelper(string name) => _tagHelpers[name].ToList() is [var type] ? Describe(type) : null;

    /// <summary>The project, and each library that uses MVC itself or through another.</summary>
    private static List<IAssemblySymbol> AssembliesOnMvc(Compilation compilation)
    {
        var rest = compilation.SourceModule.ReferencedAssemblySymbols
            .Where(assembly => assembly.Name.Split('.') is not (["System", ..] or ["Microsoft", "AspNetCore", ..]))
            .ToList();
        List<IAssemblySymbol> found = [compilation.Assembly];
        bool IsOnMvc(AssemblyIdentity used) =>
            used.Name.StartsWith("Microsoft.AspNetCore.", StringComparison.Ordinal)
            || found.Exists(assembly => assembly.Name == used.Name);
        while (rest.Find(each => each.Modules.Any(module => module.ReferencedAssemblies.Any(IsOnMvc))) is { } next)
        {
            found.Add(next);
            rest.Remove(next);
        }

        return found;
    }

    private static IEnumerable<INamedTypeSymbol> ClassesIn(INamespaceSymbol space) => space.GetTypeMembers()
        .Where(type => type is { TypeKind: TypeKind.Class, IsAbstract: false, Arity: 0 })
        .Where(type => type.DeclaredAccessibility == Accessibility.Public)
        .Concat(space.GetNamespaceMembers().SelectMany(ClassesIn));

    private static IEnumerable<TagTarget> TargetsOf(INamedTypeSymbol type)
    {
        const string Suffix = "TagHelper";
        var name = type.Name.EndsWith(Suffix, StringComparison.Ordinal) ? type.Name[..^Suffix.Length] : type.Name;
        var isOurs = type.Extends(Symbols.Component) || type.Extends("UiKit.TagHelpers.UiTagHelper");
        return type.Marks("HtmlTargetElement")
            .Select(mark => new TagTarget(
                mark.FirstText() ?? "*", type, isOurs && (mark.Named("Attributes") ?? mark.Named("ParentTag")) is null))
            .DefaultIfEmpty(new(Symbols.Kebab(name), type, isOurs));
    }
}

/// <param name="Tag">The tag that a tag helper is for.</param>
/// <param name="Type">The tag helper.</param>
/// <param name="IsOurs">Whether it is built on the kit, and takes every element of that name.</param>
internal sealed record TagTarget(string Tag, INamedTypeSymbol Type, bool IsOurs);
