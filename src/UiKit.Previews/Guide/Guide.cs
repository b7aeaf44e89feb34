using System.Reflection;
using System.Text;
using Microsoft.AspNetCore.Http;
using UiKit.Hosting;
using UiKit.Rendering;

namespace UiKit.Previews;

/// <summary>The gallery's reference as one Markdown text, <c>llms.txt</c>, for coding assistants.</summary>
internal sealed class Guide(Visit visit)
{
    private readonly StringBuilder _text = new();
    private readonly List<Showing> _scenarios = [];

    public async Task<string> WriteAsync()
    {
        foreach (var entry in visit.Entries.Where(entry => !entry.IsMatrix))
        {
            _scenarios.Add(await new Showing(visit, entry, QueryCollection.Empty).LoadAsync(view: null));
        }

        _text.Append(Asset.Read(typeof(Guide).Assembly.GetManifestResourceStream("Opening.md")!));
        var host = visit.Scope.Host;
        var byTag = host.ComponentsByTag.OrderBy(types => types.Key, StringComparer.Ordinal);
        var components = byTag.SelectMany(types => types).Where(type => !type.ContainsGenericParameters);
        foreach (var type in components.Where(HasTag)) WriteComponent(host.Describe(type));

        var models = _scenarios.Select(scenario => scenario.BoundModel).OfType<Type>().Distinct().ToList();
        if (models.Count > 0) Write("", "## The examples' models", "", "```csharp", ModelWriter.Write(models), "```");
        return _text.ToString().ReplaceLineEndings("\n");
    }

    private static bool HasTag(Type type) => ComponentType.TagOf(type).Contains('-', StringComparison.Ordinal);

    private static string Summary(MemberInfo member)
    {
        var text = string.Concat(XmlDocs.Summary(member).Select(run => run.IsCode ? $"`{run.Text}`" : run.Text));
        return string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
    }

    private static string Line(PropRow row)
    {
        var note = row.IsRequired ? "; required" : row.Default is null ? "" : $"; default {row.Default}";
        return $"- `{row.Name}` ({row.Type}{note}) {Summary(row.Property)}".TrimEnd();
    }

    private void WriteComponent(ComponentType type)
    {
        var package = type.ClrType.Assembly.GetName().Name;
        Write("", $"## {type.Tag}", "", $"`{type.ClrType.FullName}`, in {package}. {Summary(type.ClrType)}".TrimEnd());
        WriteList("Props:", PropRow.Of(type, visit.Scope, slots: false).Select(Line));
        WriteList("Content slots:", PropRow.Of(type, visit.Scope, slots: true).SelectMany(row => SlotLines(type, row)));
        WriteList("Events:", XmlDocs.Events(type).Select(sent => $"- `{sent.Name}` {sent.Text}".TrimEnd()));
        var parts = type.Styles.DataSlots.Skip(1).Select(slot => $"`class-{slot}`").Prepend("`class`");
        Write("", $"Style slots: {string.Join(", ", parts)}");
        WriteExample(type);
    }

    /// <summary>A slot, and under it any props that it has. Those of a component are in its own section.</summary>
    private IEnumerable<string> SlotLines(ComponentType owner, PropRow slot)
    {
        var filling = visit.Scope.Host.PropsOf(owner.Props.Find(slot.Name)!.SlotType!);
        if (filling is ComponentType { IsChildTag: true } child) return [$"{Line(slot)} Write `<{child.Tag}>`."];
        if (filling is ComponentType) return [Line(slot)];
        return PropRow.Of(filling, visit.Scope, slots: false).Select(row => "  " + Line(row)).Prepend(Line(slot));
    }

    /// <summary>Its own first scenario, or else the shortest that uses it, or else its bare tag.</summary>
    private void WriteExample(ComponentType type)
    {
        var uses =
            from scenario in _scenarios
            from source in scenario.Sources.Take(1)
            where source.Code.Split(' ', '>', '\n').Contains("<" + type.Tag)
            orderby scenario.Entry.Component == type.ClrType ? 0 : source.Code.Length
            select source.Code;
        var standsAlone = !type.IsChildTag && !type.Props.All.Any(prop => prop.IsRequired);
        if (uses.FirstOrDefault(standsAlone ? $"<{type.Tag} />" : null) is { } code) Write("", "```cshtml", code, "```");
    }

    private void WriteList(string title, IEnumerable<string> items)
    {
        if (items.ToList() is [_, ..] lines) Write(["", title, .. lines]);
    }

    private void Write(params string[] lines) => _text.AppendJoin('\n', lines).Append('\n');
}
