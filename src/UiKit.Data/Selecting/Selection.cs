using System.Linq.Expressions;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Primitives;

namespace UiKit.Data;

/// <summary>Reads which rows a post is for.</summary>
internal static class Selection
{
    /// <summary>The value of <see cref="GridUrl.Select"/>.</summary>
    public const string All = "all";

    public const string KeysField = "ids";
    public const string QueryField = "__UiGrid";
    public const string MatchesField = "__UiGridAll";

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

    public static async Task<IQueryable<T>?> ReadAsync<T>(Declaration grid, IQueryable<T> source, HttpRequest request)
    {
        var http = request.HttpContext;
        var form = await FormOfAsync(request);
        if (form is null || form[QueryField].ToString().Length > LongestQuery) return Refuse<T>(http, TooLarge);
        return form.ContainsKey(MatchesField)
            ? await MatchesAsync(source, new(grid, source, http, form[QueryField]), form[MatchesField])
            : await ChosenAsync(grid with { Key = grid.Key.For(Storage.Of(source)) }, source, request, form);
    }

    /// <summary>Null if it is past the app's <c>FormOptions</c>.</summary>
    private static async Task<IFormCollection?> FormOfAsync(HttpRequest request)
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
        Declaration grid, IQueryable<T> source, HttpRequest request, IFormCollection form)
    {
        // The URL of a bulk action may have an id that is the page's, and no row's.
        var (http, isBulk) = (request.HttpContext, form.ContainsKey(QueryField));
        StringValues posted = form[KeysField].OfType<string>().Select(PostedKeys.Unescape).ToArray();
        StringValues[] places = isBulk
            ? [posted]
            : [posted, request.Query[KeysField], request.RouteValues["id"] as string, request.Query["id"]];
        var texts = Array.Find(places, place => place.Count > 0);
        object[][] keys = [.. texts.OfType<string>().Select(grid.Key.Read).OfType<object[]>()];
        if (keys.Length == 0) return Refuse<T>(http, "Select some rows first.");

        var most = grid.Key.Parts.Length > 1 ? MostKeyParts / grid.Key.Parts.Length : int.MaxValue;
        if (keys.Length > most) return Refuse<T>(http, "Choose at most {0}.", most);

        var chosen = source.Where(Expression.Lambda<Func<T, bool>>(grid.Key.IsAmong(keys, source), grid.Row));
        if (grid.Version is null) return chosen;

        var shown = RowVersions.Read(form[RowVersions.Field]);
        var own = request.RouteValues[RowVersions.RouteName] as string ?? request.Query[RowVersions.RouteName];
        string? SeenVersionOf(string key) => isBulk ? shown.GetValueOrDefault(key) : own;
        return await RowVersions.UnchangedAsync(chosen, grid, SeenVersionOf, http.RequestAborted)
            ?? Refuse<T>(http, Changed);
    }

    private static async Task<IQueryable<T>?> MatchesAsync<T>(IQueryable<T> source, GridRequest grid, string? seen)
    {
        var query = new RowQuery<T>(source, grid);
        var now = await Fingerprint.OfAsync(query, grid);
        const string Others = "Nothing was done, as the matching rows have changed. Their number is now {0:N0}.";
        if (now.Hash != seen) return Refuse<T>(grid.Http, Others, now.Count);

        ClearOnReturn(grid.Http.Response, grid.Url.KeyOf(GridUrl.Select));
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
        var tempData = http.RequestServices.GetRequiredService<ITempDataDictionaryFactory>().GetTempData(http);
        tempData.AddToast(Locale.Of(http).Localize(reason, arguments), AlertType.Error);
        return null;
    }
}
