using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Extensions.Logging;
using UiKit.Widgets;

namespace UiKit.Admin;

/// <summary>Finds the admin's pages, and the records that each list's own search would find.</summary>
internal sealed partial class GlobalSearch(AdminRequest request)
{
    /// <summary>The limits of a list's search box.</summary>
    private const int MostLetters = 200, MostWords = 10;

    private const int MostOfEach = 5;

    private AdminWords Words => request.Words;

    /// <summary>Resources with a match in a title come first.</summary>
    /// <param name="text">What the user has typed.</param>
    /// <param name="throws">False to list a resource whose query fails as such, and go on.</param>
    public async Task<List<PaletteLink>> FindAsync(string text, bool throws)
    {
        var words = text.Length > MostLetters ? null : Gap().Split(text).Where(word => word != "").ToArray();
        if (words is not { Length: <= MostWords }) return [];

        List<(int Rank, List<PaletteLink> Links)> groups = [];
        HashSet<(Resource, string)> listed = [];
        var resources = request.Catalog.Listed
            .Where(each => words.Length > 0 && request.Access.Opens(each))
            .Where(each => !Array.Exists(each.Lineage, type => type.Own.IsHiddenFromSearch))
            .OrderByDescending(each => each.Lineage.Length);
        foreach (var resource in resources)
        {
            try
            {
                groups.Add(await FindAsync(resource, words, listed));
            }
            catch (Exception error) when (!throws && !request.Aborted.IsCancellationRequested)
            {
                LogFailure(request.Service<ILoggerFactory>().CreateLogger("UiKit.Admin"), resource.Name, error);
                groups.Add((int.MaxValue, [ToList(resource, words, Words.Localize("The search failed"))]));
            }
        }

        return [.. Pages(words), .. groups.OrderBy(group => group.Rank).SelectMany(group => group.Links)];
    }

    [LoggerMessage(5, LogLevel.Error, "The global search failed in {Resource}.")]
    private static partial void LogFailure(ILogger logger, string resource, Exception error);

    [GeneratedRegex(@"[\s\p{Cc}\uFFFE\uFFFF]+")]
    private static partial Regex Gap();

    private static bool HasAll(string title, string[] words) => Array.TrueForAll(words, word =>
        CultureInfo.CurrentCulture.CompareInfo.IndexOf(
            title, word, CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace) >= 0);

    private IEnumerable<PaletteLink> Pages(string[] words) =>
        from link in AdminMenu.Of(request).SelectMany(links => links)
            .Prepend(new(Words.Localize("Home"), request.Urls.Home, "house", null))
        where HasAll(link.Label, words)
        select new PaletteLink(link.Label, request.UrlHelper.Content(link.Url)) { Group = Words.Localize("Pages") };

    private PaletteLink ToList(Resource resource, string[] words, string text) =>
        new(text, request.Urls.Of(resource) + QueryString.Create("q", string.Join(' ', words)))
        {
            Group = Words.Label(resource.Plural),
        };

    private async Task<(int Rank, List<PaletteLink> Links)> FindAsync(
        Resource resource, string[] words, HashSet<(Resource, string)> listed)
    {
        var matches = resource.CreateList(request).Build().Search(request.Access.Rows(resource), string.Join(' ', words));
        var all = ToList(resource, words, Words.Localize("Show all matches…"));
        if (resource.Key is not { } key)
        {
            return (int.MaxValue, await matches.Take(1).CountAsync(request.Aborted) > 0 ? [all] : []);
        }

        var best = matches.OrderBy(row => [.. RankOf(request.Access.TitleOf(resource, row), words), .. key.PartsOf(row)]);
        var found = await new Lookup(request, resource, key).ReadAsync(best.Take(MostOfEach + 1));

        // A record of a derived type is listed once, under that type.
        var own = found.Take(MostOfEach).Where(record => listed.Add((resource.Lineage[0], record.Key))).ToList();
        var links = own.ConvertAll(record => new PaletteLink(
            Graphemes.Shorten(record.Title, 120), request.Urls.Of(resource, AdminUrls.Details, record.Key))
        {
            Group = all.Group,
            Description = found.Count(other => other.Title == record.Title) > 1 ? "#" + record.Key : null,
        });
        var rank = own.Find(record => HasAll(record.Title, words))?.Title.Length ?? int.MaxValue;
        return (rank, found.Count > MostOfEach ? [.. links, all] : links);
    }

    /// <summary>The shortest title that has the words comes first, so one that is typed in full is found.</summary>
    private static Expression[] RankOf(Expression title, string[] words)
    {
        var lowered = Expression.Call(title, nameof(string.ToLower), null);
        Expression Has(Expression text, string word) =>
            Expression.Call(text, nameof(string.Contains), null, Trees.Parameter(word, typeof(string)));

        // SQLite lowers only A to Z, so a word is also tried as it would start a name.
        Expression HasWord(string word) => Ascii.IsValid(word)
            ? Has(lowered, word)
            : Expression.OrElse(Has(lowered, word), Has(title, Names.Capitalized(word)));
        var hasAll = Trees.All(words.Select(word => HasWord(word.ToLowerInvariant())))!;
        return
        [
            Expression.Condition(hasAll, Expression.Constant(0), Expression.Constant(1)),
            Expression.Property(title, nameof(string.Length)),
        ];
    }
}
