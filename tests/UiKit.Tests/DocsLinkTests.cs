using System.Text.RegularExpressions;

namespace UiKit.Tests;

public class DocsLinkTests
{
    [Fact]
    public void Links_between_pages_lead_somewhere()
    {
        var links = Repo.Docs.SelectMany(page => Regex.Matches(File.ReadAllText(Repo.PathOf(page)), @"\]\((?!http)([^)#]*)#?([^)]*)\)").Select(link => (Page: Repo.PathOf(page), Link: link.Groups))).ToList();
        Assert.NotEmpty(links);
        Assert.All(links, entry =>
        {
            var text = File.ReadAllText(entry.Link[1].Value == "" ? entry.Page : Path.GetFullPath(entry.Link[1].Value, Path.GetDirectoryName(entry.Page)!));
            if (entry.Link[2].Value != "") Assert.Matches($"(?im)^#+ {entry.Link[2].Value.Replace("-", "[- ]", StringComparison.Ordinal)}$", text);
        });
    }
}
