using System.Collections.Concurrent;
using System.Reflection;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using UiKit.Rendering;

namespace UiKit.Previews;

/// <summary>What the XML documentation file beside an assembly says.</summary>
internal static partial class XmlDocs
{
    private const string KeysMark = "Keys:";
    private const string EventsMark = "Events:";

    private static readonly ConcurrentDictionary<Assembly, ILookup<string?, XElement>> Loaded = new();

    public static bool ExistFor(Assembly assembly) => Loaded.GetOrAdd(assembly, Load).Count > 0;

    /// <summary>The summary and its general remarks, as runs of prose and of code.</summary>
    public static IEnumerable<(string Text, bool IsCode)> Summary(MemberInfo member) =>
        Find(member, "summary")
            .Concat(Find(member, "remarks").Where(remark => !IsList(remark.Value.TrimStart())))
            .SelectMany((part, place) => part.Nodes().Select(RunOf).Prepend((place == 0 ? "" : " ", false)));

    public static string FirstSentence(MemberInfo member) =>
        SentencesOf(string.Concat(Summary(member).Select(run => run.Text))).First();

    /// <summary>
    /// The sentences of a remark that starts with "Keys:", on a component or else the nearest of its bases.
    /// </summary>
    public static IEnumerable<string> Keys(Type component)
    {
        var remark = ComponentType.Lineage(component)
            .SelectMany(type => Find(type, "remarks"))
            .Select(element => element.Value.Trim())
            .FirstOrDefault(text => text.StartsWith(KeysMark, StringComparison.Ordinal));
        return remark is null
            ? []
            : SentencesOf(remark[KeysMark.Length..]).Select(text => char.ToUpperInvariant(text[0]) + text[1..]);
    }

    /// <summary>
    /// The sentences of each remark that starts with "Events:", on a component and its bases.
    /// Each starts with an event's name, which is given the prefix of the component's controller if it has none.
    /// </summary>
    public static IEnumerable<(string Name, string Text)> Events(ComponentType component) =>
        from type in ComponentType.Lineage(component.ClrType).Reverse()
        from remark in Find(type, "remarks").Select(element => element.Value.Trim())
        where remark.StartsWith(EventsMark, StringComparison.Ordinal)
        from sentence in SentencesOf(remark[EventsMark.Length..])
        let words = sentence.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
        where words.Length > 0
        let name = words[0].TrimEnd(',', '.')
        select (name.Contains(':') ? name : $"{component.Controller}:{name}", string.Join(' ', words[1..]));

    [GeneratedRegex(@"(?<=\.)\s+")]
    private static partial Regex SentenceGap();

    private static bool IsList(string remark) =>
        remark.StartsWith(KeysMark, StringComparison.Ordinal)
        || remark.StartsWith(EventsMark, StringComparison.Ordinal);

    private static string[] SentencesOf(string text) => SentenceGap().Split(text.Trim());

    private static (string Text, bool IsCode) RunOf(XNode node) => node switch
    {
        XElement { IsEmpty: true } link =>
            (link.FirstAttribute?.Value.Split('(', '`')[0].Split('.', ':')[^1] ?? "", true),
        XElement element => (element.Value, element.Name == "c"),
        _ => ((node as XText)?.Value ?? "", false),
    };

    private static IEnumerable<XElement> Find(MemberInfo member, string section)
    {
        var id = member switch
        {
            Type type => $"T:{type.FullName}",
            PropertyInfo => $"P:{member.DeclaringType!.FullName}.{member.Name}",
            _ => $"M:{member.DeclaringType!.FullName}.{member.Name}",
        };
        return Loaded.GetOrAdd(member.Module.Assembly, Load)[id.Replace('+', '.')].Elements(section);
    }

    private static ILookup<string?, XElement> Load(Assembly assembly)
    {
        using var stream = Open(assembly);
        return (stream is null ? [] : XDocument.Load(stream).Descendants("member"))
            .ToLookup(member => (string?)member.Attribute("name"));
    }

    private static Stream? Open(Assembly assembly)
    {
        if (assembly == typeof(UiComponent).Assembly)
        {
            return typeof(XmlDocs).Assembly.GetManifestResourceStream("UiKit.xml");
        }

        var path = Path.Combine(AppContext.BaseDirectory, assembly.GetName().Name + ".xml");
        return File.Exists(path) ? File.OpenRead(path) : null;
    }
}
