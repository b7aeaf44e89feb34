using System.Net;
using System.Security.Claims;
using System.Text.RegularExpressions;

namespace UiKit.Admin;

/// <summary>Requests each page as a user would, without a server, and collects what fails.</summary>
internal sealed partial class Verification(IServiceProvider services, ClaimsPrincipal? user)
{
    /// <summary>How many records of each resource have their pages opened.</summary>
    private const int Few = 3;

    private readonly InProcessClient _client = new(services, user);
    private readonly List<(string What, Exception Error)> _failures = [];
    private readonly LeakFinder _leaks = new();

    public async Task RunAsync()
    {
        var listed = await _client.WithRequestAsync(request => Task.FromResult(request.Catalog.Listed));
        var pages = await _client.WithRequestAsync(request =>
            Task.FromResult(request.Catalog.Settings.Entries.FindAll(each => each.View is not null)));
        foreach (var name in pages.Select(page => page.Name).Prepend(null))
        {
            await OpenAsync(new(InProcessClient.Root, name));
        }

        await OpenAsync(new(InProcessClient.Root, AdminUrls.Search), QueryString.Create("q", "e"));
        await OpenAsync(new(InProcessClient.Root, AdminUrls.Search), QueryString.Create("q", "1 é"));
        if (listed.Any(resource => resource.HasHistory)) await OpenAsync(new(InProcessClient.Root, AdminUrls.History));

        foreach (var resource in listed) await TryAsync(resource.Name, () => VerifyAsync(resource));
        foreach (var resource in user is null ? [] : listed)
        {
            await TryAsync(resource.Name, () => FindLeaksAsync(resource));
        }

        if (_failures.Count == 0) return;

        var lines = _failures.Select(failure => $"- {failure.What}: {failure.Error.Message.ReplaceLineEndings(" ")}")
            .Distinct();
        throw new InvalidOperationException($"The admin fails in:\n{string.Join('\n', lines)}", _failures[0].Error);
    }

    /// <summary>The links of a page that sort it, and the URLs that its comboboxes search.</summary>
    [GeneratedRegex("""(?:href|url-value)="(/admin/[^"]*(?:[?&;-]sort=|[?&;-]view=|lookup)[^"]*)"|href="(/admin/[^"]*/attach/[^"]*)""")]
    private static partial Regex FurtherQueries();

    [GeneratedRegex("""<input[^>]* name="(?<name>[^"]*)"(?=[^>]* value="(?<value>[^"]*)")?""")]
    private static partial Regex Inputs();

    private async Task<bool> TryAsync(string what, Func<Task> check)
    {
        try
        {
            await check();
            return true;
        }
        catch (Exception error)
        {
            _failures.Add((what, error));
            return false;
        }
    }

    private async Task VerifyAsync(Resource resource)
    {
        var list = new AdminRoute(InProcessClient.Root, resource.Name);
        if (await OpenAsync(list) is not { } html) return;

        // With every column shown, each of them has a link that sorts by it.
        var inputs = Inputs()
            .Matches(html)
            .Select(match =>
                (Name: match.Groups["name"].Value, Value: WebUtility.HtmlDecode(match.Groups["value"].Value)))
            .ToList();
        var columns = QueryString.Create(inputs.Where(input => input.Name == "columns")
            .Select(input => KeyValuePair.Create(input.Name, (string?)input.Value)));
        await FollowAsync(await OpenAsync(list, columns));
        await OpenAsync(list, columns.Add("q", "1 é"));
        await OpenAsync(list, columns.Add("export", "csv"));
        await _client.WithRequestAsync(request =>
            resource.CreateList(request).Build().VerifyAsync(request.Access.Rows(resource)));

        await FollowAsync(await OpenAsync(list with { Step = AdminUrls.Create }));
        if (resource.IsImportable) await VerifyImportAsync(resource, list);
        var records = await _client.WithRequestAsync(request =>
            SampleAsync(request, resource, request.Access.Rows(resource)));
        foreach (var (place, record) in records.Index())
        {
            foreach (var step in (string[])[AdminUrls.Details, AdminUrls.Edit, AdminUrls.Delete])
            {
                var page = await OpenAsync(list with { Step = step, Key = record.Key });
                if (place == 0) await FollowAsync(page);
            }
        }
    }

    /// <summary>An import compares its cells with an export, which has columns of its own.</summary>
    private async Task VerifyImportAsync(Resource resource, AdminRoute list)
    {
        if (await OpenAsync(list with { Step = AdminUrls.Import }) is null) return;
        await _client.WithRequestAsync(request => new ImportTargets(resource, request).Export
            .ReadAsync(request.Access.Rows(resource).OrderBy(resource.Key!.PartsOf).Take(Few)));
    }

    private static async Task<List<Choice>> SampleAsync(
        AdminRequest request, Resource resource, IQueryable rows, int count = Few) =>
        resource.Key is { } key
            ? await new Lookup(request, resource, key).ReadAsync(rows.OrderBy(key.PartsOf).Take(count))
            : [];

    private async Task FollowAsync(string? html)
    {
        var urls = FurtherQueries()
            .Matches(html ?? "")
            .Select(match => WebUtility.HtmlDecode(match.Groups[1].Value + match.Groups[2].Value));
        foreach (var url in urls.Distinct())
        {
            var (route, query) = InProcessClient.Parse(url);
            var isSearch = url.Contains("lookup", StringComparison.Ordinal);
            var page = await OpenAsync(route, isSearch ? query.Add("q", "") : query);
            if (isSearch) await OpenAsync(route, query.Add("q", "1 é"));
            if (route.Step == AdminUrls.Attach)
            {
                await FollowAsync(page?.Replace("/attach/", "", StringComparison.Ordinal));
            }
        }
    }

    /// <summary>Null if it has failed, or if the user lacks the operation.</summary>
    private async Task<string?> OpenAsync(AdminRoute route, QueryString query = default)
    {
        var (url, body) = (InProcessClient.UrlOf(route, query), (string?)null);
        await TryAsync(url, async () =>
        {
            var (status, text) = await _client.GetAsync(route, query);
            if (status == StatusCodes.Status403Forbidden) return;
            if (status != StatusCodes.Status200OK)
            {
                throw new InvalidOperationException($"The response has the status {status}.");
            }

            if (user is not null) _leaks.Note(url, text);
            body = text;
        });
        return body;
    }

    private async Task FindLeaksAsync(Resource resource)
    {
        var hidden = await _client.WithRequestAsync(request => SampleAsync(
            request,
            resource,
            resource.SetIn(request.Db)
                .Where(row => Expression.Not(request.Access.Test(resource, row) ?? Expression.Constant(true))),
            LeakFinder.MostRecords));
        var list = new AdminRoute(InProcessClient.Root, resource.Name);
        foreach (var route in hidden.Take(Few).SelectMany(
            _ => (string[])[AdminUrls.Details, AdminUrls.Edit, AdminUrls.Delete],
            (record, step) => list with { Step = step, Key = record.Key }))
        {
            var (status, _) = await _client.GetAsync(route, default);
            if (status == StatusCodes.Status200OK)
            {
                Fail(InProcessClient.UrlOf(route, default), "It opens a record outside the user's scope.");
            }
        }

        foreach (var (url, record) in await _client.WithRequestAsync(request =>
            _leaks.FindAsync(request, resource, hidden)))
        {
            Fail(url, $"It shows “{record.Title}” of {resource.Name}, which is outside the user's scope.");
        }
    }

    private void Fail(string url, string reason) => _failures.Add((url, new InvalidOperationException(reason)));
}
