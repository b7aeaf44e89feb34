using System.Linq.Expressions;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Primitives;

namespace UiKit.Data;

/// <summary>Reads which rows a post is for.</summary>
internal static class Selection
{
    /// <summary>The value of <see cref="GridAddress.Select"/>.</summary>
    public const string All = "all";

    public const string KeysField = "ids";
    public const string QueryField = "__UiGrid";
    public const string MatchesField = "__UiGridAll";

    public static async Task<IQueryable<T>?> ReadAsync<T>(Declaration grid, IQueryable<T> source, HttpRequest request)
    {
        var http = request.HttpContext;
        var form = request.HasFormContentType ? await request.ReadFormAsync(http.RequestAborted) : FormCollection.Empty;
        if (form.ContainsKey(MatchesField))
        {
            return await MatchesAsync(source, new(grid, source, http, form[QueryField]), form[MatchesField]);
        }

        // The address of a bulk action may have an id that is the page's, and no row's.
        StringValues[] places = form.ContainsKey(QueryField)
            ? [form[KeysField]]
            : [form[KeysField], request.Query[KeysField], request.RouteValues["id"] as string, request.Query["id"]];
        var texts = Array.Find(places, place => place.Count > 0);
        object[][] keys = [.. texts.OfType<string>().Select(grid.Key.Read).OfType<object[]>()];
        if (keys.Length == 0) return Refuse<T>(http, "Select some rows first.");
        return source.Where(Expression.Lambda<Func<T, bool>>(grid.Key.IsAmong(keys, source), grid.Row));
    }

    private static async Task<IQueryable<T>?> MatchesAsync<T>(IQueryable<T> source, GridRequest grid, string? seen)
    {
        var now = await Fingerprint.OfAsync(new RowQuery<T>(source, grid), grid);
        const string Changed = "Nothing was done, as the matching rows have changed. Their number is now {0:N0}.";
        return now.Hash == seen ? grid.Matches(source) : Refuse<T>(grid.Http, Changed, now.Count);
    }

    private static IQueryable<T>? Refuse<T>(HttpContext http, string reason, params object[] arguments)
    {
        var tempData = http.RequestServices.GetRequiredService<ITempDataDictionaryFactory>().GetTempData(http);
        tempData.AddToast(Locale.Of(http).Say(reason, arguments), AlertType.Error);
        return null;
    }
}

/// <summary>Which rows match. A count alone would miss one row that has taken another's place.</summary>
internal sealed record Fingerprint(int Count, string Hash)
{
    public static async Task<Fingerprint> OfAsync<T>(RowQuery<T> query, GridRequest grid)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var count = 0;
        await foreach (var row in query.Keys().WithCancellation(grid.Http.RequestAborted))
        {
            hash.AppendData(Encoding.UTF8.GetBytes(grid.Declared.Key.TextOf(row) + '\0'));
            count++;
        }

        return new(count, Convert.ToHexStringLower(hash.GetHashAndReset(), 0, 16));
    }
}
