using System.Reflection;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Stimulus;
using UiKit.Text;

namespace UiKit.Rendering;

/// <summary>What one app knows of a component class, worked out on first use.</summary>
internal sealed class ComponentType : PropsType
{
    private const string HtmlElements =
        " a address area article aside audio body button canvas caption code data details dialog div embed fieldset"
        + " figure footer form head header html image input label legend line link main map mark menu meta meter nav"
        + " object option output path picture progress script search section select source span style summary table"
        + " template text time title track video ";

    public ComponentType(Type type, UiKitHost host)
        : base(type, host)
    {
        Tag = TagOf(type);
        IdKind = IdSequence.KindOf(Tag);
        var hasOwnTag = type.IsDefined(typeof(HtmlTargetElementAttribute), inherit: false);
        CapturesHtmlElement = !hasOwnTag && HtmlElements.Contains($" {Tag} ", StringComparison.Ordinal);
        Templates = host.Templates.For(type);
        Controller = Lineage(type).FirstOrDefault(ancestor => host.Sidecars.Find(ancestor) is not null) is { } owner
            ? TagOf(owner)
            : null;
        Values = [.. type.GetProperties(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
            .Where(property => Attribute.IsDefined(property, typeof(StimulusValueAttribute)))
            .Select(property => new Prop(property))];
        Caching = type.GetCustomAttribute<CacheFragmentAttribute>();
        StartTags = new StartTags(Tag, host.Encoder);
        Localizer = new ComponentLocalizer(type, host);
        var hook = type.GetMethod("BeforeRenderAsync", BindingFlags.Instance | BindingFlags.NonPublic, [])!;
        IsChildTag = type.IsDefined(typeof(ChildTagAttribute));
        IsSeenByChildren = type.IsDefined(typeof(SeenByChildrenAttribute));
        AttributesPart = type.GetCustomAttribute<AttributesToPartAttribute>() is { } target
            ? Styles.SlotIndex($"{target.Part}")
            : -1;
        if (AttributesPart == 0) AttributesPart = -1;
        var loadsData = hook.DeclaringType != typeof(UiComponent);
        MayWait = IsSeenByChildren || Caching is not null || loadsData || !Templates.IsEmpty;
        SlotsAreReady = SlotContent.CompileReadiness(Props);
        if (host.Mistakes.IsOn) DefinitionCheck.Run(type, host);
    }

    public string Tag { get; }

    public int IdKind { get; }

    /// <summary>
    /// Whether Razor's naming convention has made every plain <c>&lt;header&gt;</c>, say, into this component.
    /// </summary>
    public bool CapturesHtmlElement { get; }

    /// <summary>The Stimulus identifier: the tag of the nearest class, from this one up, that has a sidecar.</summary>
    public string? Controller { get; }

    public bool IsChildTag { get; }

    public bool IsSeenByChildren { get; }

    /// <summary>The style slot that takes a caller's attributes; -1 for the root.</summary>
    public int AttributesPart { get; }

    public TemplateChain Templates { get; }

    public Prop[] Values { get; }

    /// <summary>The attribute of each of the <see cref="Values"/>. Null if there is no controller.</summary>
    public string[]? ValueAttributes => field ??= Controller is null
        ? null
        : Array.ConvertAll(Values, value => StimulusNames.Attribute(Controller, value.Property.Name, "value"));

    public CacheFragmentAttribute? Caching { get; }

    public StartTags StartTags { get; }

    public ComponentLocalizer Localizer { get; }

    /// <summary>Whether it has a cache, a hook or a template to await.</summary>
    public bool MayWait { get; }

    public Func<object, bool> SlotsAreReady { get; }

    /// <summary>The class and its ancestors below <see cref="UiComponent"/>, nearest first.</summary>
    public static IEnumerable<Type> Lineage(Type type)
    {
        for (var current = type; current != typeof(UiComponent); current = current.BaseType!) yield return current;
    }

    /// <summary>A generic class's name without its arity.</summary>
    public static string FileNameOf(Type type) => type.Name.Split('`')[0];

    public static string TagOf(Type type) =>
        type.GetCustomAttributes<HtmlTargetElementAttribute>(inherit: false)
            .Select(target => target.Tag)
            .FirstOrDefault(tag => tag != "*")
        ?? Names.Kebab(FileNameOf(type));
}
