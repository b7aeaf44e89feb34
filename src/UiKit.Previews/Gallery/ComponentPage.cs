using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;
using UiKit.Rendering;

namespace UiKit.Previews;

/// <summary>
/// All that there is to know of one component. Its scenarios render in frames, so that one which fails spoils no other.
/// </summary>
internal sealed partial class ComponentPage(Visit visit, Entry first) : Visit(visit)
{
    public Entry First => first;

    public ComponentType Type => Scope.Host.Describe(first.Component);

    public List<Showing> Scenarios { get; } = [];

    /// <summary>The components that it names or holds, and that have no page of their own.</summary>
    public IEnumerable<ComponentType> Helpers
    {
        get
        {
            var docs = Type.Props.All.SelectMany(prop => XmlDocs.Summary(prop.Property))
                .Concat(XmlDocs.Summary(first.Component));
            var code = Scenarios.SelectMany(scenario => scenario.Sources).Select(source => source.Code);
            var tags = Tag()
                .Matches(string.Join(' ', docs.Select(run => run.Text).Concat(code)))
                .Select(match => match.Value);
            return tags.Except(Entries.Select(entry => entry.Tag))
                .SelectMany(tag => Scope.Host.ComponentsByTag[tag])
                .Where(type => type.Assembly == first.Component.Assembly)
                .Select(Scope.Host.Describe);
        }
    }

    public async Task<ComponentPage> LoadAsync()
    {
        foreach (var entry in Entries.Where(entry => entry.Component == first.Component))
        {
            Scenarios.Add(await new Showing(this, entry, QueryCollection.Empty).LoadAsync(view: null));
        }

        return this;
    }

    [GeneratedRegex("[a-z]+(-[a-z]+)+")]
    private static partial Regex Tag();
}
