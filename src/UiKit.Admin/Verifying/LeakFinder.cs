using System.Net;
using System.Text.RegularExpressions;

namespace UiKit.Admin;

/// <summary>Looks for the titles and the URLs of hidden records in the responses that a user has got.</summary>
internal sealed partial class LeakFinder
{
    /// <summary>How many hidden records of each resource are looked for.</summary>
    public const int MostRecords = 200;

    private readonly List<(string Url, string Text)> _responses = [];

    public void Note(string url, string body) =>
        _responses.Add((url, WebUtility.HtmlDecode(Decoration().Replace(body, " "))));

    /// <summary>For each response, the first of the records that it shows.</summary>
    public async Task<List<(string Url, Choice Record)>> FindAsync(
        AdminRequest request, Resource resource, List<Choice> hidden)
    {
        List<(string Url, Choice Record)> leaks = [];
        foreach (var record in hidden)
        {
            var details = request.Urls.Of(resource, AdminUrls.Details, record.Key) + '"';
            var linking = _responses.FindAll(response => response.Text.Contains(details, StringComparison.Ordinal));
            var naming = record.Title.Count(char.IsLetter) < 3
                ? []
                : _responses.FindAll(response => Has(response.Text, record.Title));
            if (naming.Count > 0 && await IsAlsoVisibleAsync(request, record.Title)) naming = [];
            leaks.AddRange(linking.Concat(naming).Select(response => (response.Url, record)));
        }

        return [.. leaks.DistinctBy(leak => leak.Url.Split('?')[0])];
    }

    private static bool Has(string text, string title)
    {
        for (var at = 0; (at = text.IndexOf(title, at, StringComparison.Ordinal)) >= 0; at++)
        {
            var end = at + title.Length;
            var isJoined = (at > 0 && char.IsLetterOrDigit(text[at - 1]))
                || (end < text.Length && char.IsLetterOrDigit(text[end]));
            if (!isJoined) return true;
        }

        return false;
    }

    /// <summary>The same words may be in a text of a record that the user may view.</summary>
    private static async Task<bool> IsAlsoVisibleAsync(AdminRequest request, string title)
    {
        var wanted = Trees.Parameter(title, typeof(string));
        foreach (var resource in request.Catalog.Listed)
        {
            var texts = resource.Fields.OfType<ValueField>()
                .Where(field => field.Stored.IsText && request.Access.Sees(field));
            var rows = request.Access.Rows(resource).Where(row => Trees.Any(
            [
                .. texts.Select(field => field.ValueIn(row)).Append(request.Access.TitleOf(resource, row))
                    .Select(text => Expression.Call(text, nameof(string.Contains), null, wanted)),
            ]));
            if (await rows.CountAsync(request.Aborted) > 0) return true;
        }

        return false;
    }

    /// <summary>Attributes whose words come from no record.</summary>
    [GeneratedRegex(""" (class|name|id|for|data-(action|controller|slot|ui-marker))="[^"]*"|<svg.*?</svg>""")]
    private static partial Regex Decoration();
}
