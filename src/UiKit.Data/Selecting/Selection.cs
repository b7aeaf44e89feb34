using System.Linq.Expressions;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Primitives;

namespace UiKit.Data;

/// <summary>Reads which rows a post is for.</summary>
internal static class Selection
{
    /// <summary>The value of <see cref="GridParameters.Select"/>.</summary>
    public const string All = "all";

    public const string KeysField = "ids";
    public const string QueryField = "__UiGrid";
    public const string MatchesField = "__UiGridAll";

    /// <summary>The number of rows that match, which is only ever shown.</summary>
    public const string CountField = "__UiGridCount";

    /// <summary>Twice what servers take as a URL, which is where it came from.</summary>
    private const int LongestQuery = 16_384;

    /// <summary>
    /// Each part of a composite key is a parameter and a test. SQL Server allows 2,100 parameters,
    /// and SQLite 1,000 tests in a row.
    /// </summary>
    private const int MostKeyParts = 1800;

    private const string TooLarge =
        "This form holds more than can be sent at once. Remove some rows, or save it in parts.";
    private const string Changed =
        "Nothing was done, as someone else has changed a selected row. Check it, and try again.";

    /// <summary>What a page's bulk form sends beside the keys.</summary>
    public static IEnumerable<KeyValuePair<string, string?>> FieldsOf(GridPage page)
    {
        yield return new(QueryField, page.State.Query);
        if (page.AllMatches is { } all)
        {
            yield return new(MatchesField, all.Hash);
            yield return new(CountField, Scalars.TextOf(page.Total));
        }
        else if (page.State.Declared.Version is not null)
        {
            yield return new(RowVersions.Field, RowVersions.Write(page));
        }
    }

    /// <param name="grid">The grid.</param>
    /// <param name="source">The rows.</param>
    /// <param name="request">The post.</param>
    /// <param name="row">The row that the URL names, if it is not named as a tag's action has it.</param>
    public static async Task<IQueryable<T>?> ReadAsync<T>(
        Declaration grid, IQueryable<T> source, HttpRequest request, (string? Key, string? Version)? row = null)
    {
        var (http, form) = (request.HttpContext, await FormOfAsync(request));
        if (form is null || form[QueryField].ToString().Length > LongestQuery) return Refuse<T>(http, TooLarge);
        if (form.ContainsKey(MatchesField))
        {
            var state = GridRequests.Parse(grid, request, form[QueryField].ToString());
            return await MatchesAsync(new RowQuery<T>(source, state, http.RequestAborted), form[MatchesField], http);
        }

        return await ChosenAsync(grid with { Key = grid.Key.For(Storage.Of(source)) }, source, request, form, row);
    }

    /// <summary>The keys of the rows that a bulk form has checked. Null if there are none, or too many.</summary>
    /// <param name="form">Null if it was too large to read.</param>
    /// <param name="state">The grid.</param>
    /// <param name="reason">Why the result is null.</param>
    public static object[][]? KeysIn(IFormCollection? form, ListState state, out string reason)
    {
        reason = state.Locale.Localize(TooLarge);
        return form is null ? null : KeysOf(CheckedIn(form), state.Declared.Key, state.Locale, out reason);
    }

    private static StringValues CheckedIn(IFormCollection form) =>
        form[KeysField].OfType<string>().Select(PostedKeys.Unescape).ToArray();

    private static object[][]? KeysOf(StringValues texts, RowKey key, Locale locale, out string reason)
    {
        object[][] keys = [.. texts.OfType<string>().Select(key.Read).OfType<object[]>()];
        var most = key.Parts.Length > 1 ? MostKeyParts / key.Parts.Length : int.MaxValue;
        reason =
            keys.Length == 0 ? locale.Localize("Select some rows first.") : locale.Localize("Choose at most {0}.", most);
        return keys.Length > 0 && keys.Length <= most ? keys : null;
    }

    /// <summary>Null if it is malformed, or past the app's <c>FormOptions</c>.</summary>
    public static async Task<IFormCollection?> FormOfAsync(HttpRequest request)
    {
        try
        {
            var aborted = request.HttpContext.RequestAborted;
            return request.HasFormContentType ? await request.ReadFormAsync(aborted) : FormCollection.Empty;
        }
        catch (InvalidDataException)
        {
            return null;
        }
    }

    private static async Task<IQueryable<T>?> ChosenAsync<T>(
        Declaration grid,
        IQueryable<T> source,
        HttpRequest request,
        IFormCollection form,
        (string? Key, string? Version)? row)
    {
        // The URL of a bulk action may have an id that is the page's, and no row's.
        var (http, isBulk, posted) = (request.HttpContext, form.ContainsKey(QueryField), CheckedIn(form));
        StringValues[] places = (isBulk, row) switch
        {
            (true, _) => [posted],
            (_, { } named) => [named.Key],
            _ => [posted, request.Query[KeysField], request.RouteValues["id"] as string, request.Query["id"]],
        };
        var texts = Array.Find(places, place => place.Count > 0);
        if (KeysOf(texts, grid.Key, Locale.Of(http), out var reason) is not { } keys)
        {
            http.AddToast(reason);
            return null;
        }

        var chosen = source.Where(Expression.Lambda<Func<T, bool>>(grid.Key.IsAmong(keys, source), grid.Row));
        if (grid.Version is null) return chosen;

        var shown = RowVersions.Read(form[RowVersions.Field]);
        var own = row is { } given
            ? given.Version
            : request.RouteValues[RowVersions.RouteName] as string ?? request.Query[RowVersions.RouteName];
        string? SeenVersionOf(string key) => isBulk ? shown.GetValueOrDefault(key) : own;
        return await RowVersions.UnchangedAsync(chosen, grid, SeenVersionOf, http.RequestAborted)
            ?? Refuse<T>(http, Changed);
    }

    private static async Task<IQueryable<T>?> MatchesAsync<T>(RowQuery<T> query, string? seen, HttpContext http)
    {
        var now = await Fingerprint.OfAsync(query);
        const string Others = "Nothing was done, as the matching rows have changed. Their number is now {0:N0}.";
        if (now.Hash != seen) return Refuse<T>(http, Others, now.Count);

        ClearOnReturn(http.Response, query.State.Url.KeyOf(GridParameters.Select));
        return query.Matches;
    }

    /// <summary>The handler returns to the list as it was left, which would select all that match by then.</summary>
    private static void ClearOnReturn(HttpResponse response, string name) => response.OnStarting(() =>
    {
        if (response.Headers.Location.ToString().Split('?', 2) is not [var path, var query]) return Task.CompletedTask;
        var selectsAll = QueryHelpers.AddQueryString("", name, All)[1..];
        var others = string.Join('&', query.Split('&').Where(pair => pair != selectsAll));
        response.Headers.Location = others.Length == 0 ? path : $"{path}?{others}";
        return Task.CompletedTask;
    });

    private static IQueryable<T>? Refuse<T>(HttpContext http, string reason, params object[] arguments)
    {
        http.AddToast(Locale.Of(http).Localize(reason, arguments));
        return null;
    }
}
