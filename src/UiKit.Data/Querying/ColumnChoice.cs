using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;
using UiKit.Controls;
using HeaderNames = Microsoft.Net.Http.Headers.HeaderNames;

namespace UiKit.Data;

/// <summary>
/// Which columns show: those in the URL, or else those that were last chosen, or else the usual ones.
/// The cookie is "1~shown.names~hidden.names", so a column that is added later starts as it is declared.
/// </summary>
internal static class ColumnChoice
{
    private const string Version = "1";

    private static readonly string[] Place = ["area", "controller", "action", "page"];

    /// <summary>The first always shows, since it says which record a row is.</summary>
    public static ColumnInUse[] Of(GridRequest grid)
    {
        var asked = grid.Url.ValuesOf(GridUrl.Columns);
        var request = grid.Http.Request;
        var cookie = request.IsCachedForEveryone(HeaderNames.Cookie) ? null : request.Cookies[CookieOf(grid)];
        var (shown, hidden) = cookie?.Split('~') is [Version, var yes, var no]
            ? (yes.Split('.'), no.Split('.'))
            : ([], []);
        bool Shows(ColumnInUse column) => asked.Length > 0
            ? asked.Contains(column.Name)
            : shown.Contains(column.Name) || !(hidden.Contains(column.Name) || column.Declared.IsHidden);
        return [.. grid.Allowed.Where((column, place) => place == 0 || Shows(column))];
    }

    /// <summary>Only a choice that was just made here is kept, and not one that came in someone's link.</summary>
    public static void Remember(GridRequest grid)
    {
        var (request, asked) = (grid.Http.Request, grid.Url.ValuesOf(GridUrl.Columns));
        if (asked.Length == 0 || grid.Http.Response.HasStarted) return;

        var from = request.GetTypedHeaders().Referer is { IsAbsoluteUri: true } referrer ? referrer : null;
        var isOwn = request.Headers["Sec-Fetch-Site"] == "same-origin" || request.OwnReferrer() is not null;
        var before = new GridUrl(request, from?.Query, grid.Declared).ValuesOf(GridUrl.Columns);
        if (!isOwn || before.SequenceEqual(asked)) return;

        static string Listed(IEnumerable<ColumnInUse> columns) => string.Join('.', columns.Select(each => each.Name));
        var choice = $"{Version}~{Listed(grid.Shown)}~{Listed(grid.Allowed.Except(grid.Shown))}";
        grid.Http.Response.Cookies.Append(CookieOf(grid), choice, new()
        {
            Path = request.PathBase.HasValue ? request.PathBase.ToUriComponent() : "/",
            MaxAge = TimeSpan.FromDays(365),
            HttpOnly = true,
            Secure = request.IsHttps,
            SameSite = SameSiteMode.Lax,
        });
    }

    /// <summary>One for each action or page, whatever ids its path has.</summary>
    private static string CookieOf(GridRequest grid)
    {
        var route = Place.Select(name => grid.Http.Request.RouteValues[name]).Append(grid.Declared.Prefix);
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('/', route).ToUpperInvariant()));
        return "ui-grid-" + Convert.ToHexStringLower(hash, 0, 4);
    }
}
