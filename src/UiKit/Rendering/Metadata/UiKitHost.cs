using System.Collections.Concurrent;
using System.Reflection;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using UiKit.Merging;

namespace UiKit.Rendering;

/// <summary>
/// One app's settings, and all it has worked out about its components.
/// Its caches are by type, so the program bounds them.
/// </summary>
internal sealed class UiKitHost
{
    private readonly ConcurrentDictionary<Type, PropsType> _types = new();
    private bool? _hasSharedTags;

    public UiKitHost(IServiceProvider services, BuiltStyles? recompiled)
    {
        Services = services;
        Options = services.GetRequiredService<IOptions<UiKitOptions>>().Value;
        Encoder = services.GetRequiredService<HtmlEncoder>();
        Environment = services.GetService<IWebHostEnvironment>();
        var logger = services.GetRequiredService<ILoggerFactory>().CreateLogger("UiKit");
        Mistakes = new MistakeLog(logger, isOn: Environment?.IsDevelopment() == true);
        var parts = services.GetRequiredService<ApplicationPartManager>().ApplicationParts;
        var found = parts.OfType<AssemblyPart>().Select(part => part.Assembly);
        Assemblies = [.. found.Append(typeof(UiKitHost).Assembly).Distinct()];
        Styles = recompiled ?? AppFirst(Assemblies).Select(BuiltStyles.In).OfType<BuiltStyles>().First();
        ClassMerger Learnt() => Styles.HasTheme ? ClassMerger.For(Styles.Theme()) : ClassMerger.Default;
        Merger = (Options.ChosenMerger ?? Learnt()).ForComponents;
        foreach (var import in Merger.UnreadImports) MistakeLog.UnreadImport(logger, import);
        ClassWatch = Mistakes.IsOn ? services.GetRequiredService<IClassWatch>() : null;
        Templates = new TemplateIndex(Assemblies);
        Sidecars = new SidecarIndex(Templates, Environment);
    }

    public IServiceProvider Services { get; }

    public UiKitOptions Options { get; }

    /// <summary>The app's stylesheet, or else the kit's own.</summary>
    public BuiltStyles Styles { get; }

    public IClassWatch? ClassWatch { get; }

    public ClassMerger Merger { get; }

    public HtmlEncoder Encoder { get; }

    public IWebHostEnvironment? Environment { get; }

    public MistakeLog Mistakes { get; }

    /// <summary>The app, then the libraries that MVC found for it.</summary>
    public IReadOnlyList<Assembly> Assemblies { get; }

    public TemplateIndex Templates { get; }

    public SidecarIndex Sidecars { get; }

    /// <summary>The count of hot reloads when this was built.</summary>
    public int Generation { get; } = HotReload.Generation;

    public IEnumerable<Type> ComponentClasses =>
        Assemblies.SelectMany(assembly => assembly.GetTypes()).Where(type => type.IsSubclassOf(typeof(UiComponent)));

    /// <summary>The components that Razor can bind to a tag.</summary>
    public ILookup<string, Type> ComponentsByTag =>
        field ??= ComponentClasses.Where(type => type is { IsVisible: true, IsAbstract: false })
            .ToLookup(ComponentType.TagOf);

    public bool HasSharedTags => _hasSharedTags ??= ComponentsByTag.Any(components => components.Count() > 1);

    public ComponentType Describe(Type component) => (ComponentType)PropsOf(component);

    public PropsType PropsOf(Type type) => _types.GetOrAdd(
        type, static (type, host) => type.IsSubclassOf(typeof(UiComponent))
            ? new ComponentType(type, host)
            : new PropsType(type, host), this);

    private static IEnumerable<Assembly> AppFirst(IEnumerable<Assembly> assemblies) =>
        assemblies.OrderBy(assembly => assembly == typeof(UiKitHost).Assembly);
}

/// <summary>
/// Holds the app's <see cref="UiKitHost"/>, and starts a fresh one after a hot reload or a change of theme.
/// </summary>
internal sealed class UiKitHostSource(IServiceProvider services)
{
    private UiKitHost _host = new(services, null);
    private BuiltStyles? _recompiled;

    public UiKitHost Current => _host.Generation == HotReload.Generation ? _host : _host = new(services, _recompiled);

    public BuiltStyles LatestStyles => _recompiled ?? Current.Styles;

    public static UiKitHostSource In(IServiceProvider services) => services.GetService<UiKitHostSource>()
        ?? throw new UiKitException(
            "UiKit's services are not registered. Add builder.Services.AddUiKit(); to Program.cs.");

    public void Adopt(BuiltStyles recompiled)
    {
        _recompiled = recompiled;
        if (!recompiled.HasSameThemeAs(_host.Styles)) _host = new(services, recompiled);
    }
}
