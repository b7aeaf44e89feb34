using System.Collections.Concurrent;
using System.Reflection;
using System.Xml.Linq;

namespace UiKit.Previews;

/// <summary>The summaries in the XML documentation file beside an assembly.</summary>
internal static class XmlDocs
{
    private static readonly ConcurrentDictionary<Assembly, ILookup<string?, XElement>> Loaded = new();

    public static bool ExistFor(Assembly assembly) => Loaded.GetOrAdd(assembly, Load).Count > 0;

    /// <summary>The summary as runs of prose and of code.</summary>
    public static IEnumerable<(string Text, bool IsCode)> Summary(MemberInfo member)
    {
        var id = member switch
        {
            Type type => $"T:{type.FullName}",
            PropertyInfo => $"P:{member.DeclaringType!.FullName}.{member.Name}",
            _ => $"M:{member.DeclaringType!.FullName}.{member.Name}",
        };
        return Loaded.GetOrAdd(member.Module.Assembly, Load)[id.Replace('+', '.')].Elements("summary").Nodes().Select(node => node switch
        {
            XElement { IsEmpty: true } link => (link.FirstAttribute?.Value.Split('(')[0].Split('.', ':')[^1] ?? "", true),
            XElement element => (element.Value, element.Name == "c"),
            _ => ((node as XText)?.Value ?? "", false),
        });
    }

    private static ILookup<string?, XElement> Load(Assembly assembly)
    {
        var path = Path.Combine(AppContext.BaseDirectory, assembly.GetName().Name + ".xml");
        using var stream = assembly == typeof(UiComponent).Assembly
            ? typeof(XmlDocs).Assembly.GetManifestResourceStream("UiKit.xml")
            : File.Exists(path) ? File.OpenRead(path) : null;
        return (stream is null ? [] : XDocument.Load(stream).Descendants("member")).ToLookup(member => (string?)member.Attribute("name"));
    }
}
