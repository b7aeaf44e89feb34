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
internal static class ColumnCookie
{
    private const string Version = "1";

    private static readonly string[] Place = ["area", "controller", "action", "page"];

    /// <summary>The first always shows, since it says which record a row is.</summary>
    public static ColumnInUse[] Choose(ColumnInUse[] allowed, TableUrl url, string? cookie)
    {
        var asked = url.ValuesOf(GridParameters.Columns);
        var (shown, hidden) = cookie?.Split('~') is [Version, var yes, var no]
            ? (yes.Split('.'), no.Split('.'))
            : ([], []);
        bool Shows(ColumnInUse column) => asked.Count > 0
            ? asked.Contains(column.Name)
            : shown.Contains(column.Name) || !(hidden.Contains(column.Name) || column.Declared.IsHidden);
        return [.. allowed.Where((column, place) => place == 0 || Shows(column))];
    }

    public static string? Read(HttpRequest request, Declaration grid) =>
        request.IsCachedForEveryone(HeaderNames.Cookie) ? null : request.Cookies[NameOf(request, grid)];

    /// <summary>Only a choice that was just made here is stored, and not one that came in someone's link.</summary>
    public static void Write(HttpRequest request, ListState state)
    {
        var (response, asked) = (request.HttpContext.Response, state.Url.ValuesOf(GridParameters.Columns));
        if (asked.Count == 0 || response.HasStarted) return;

        var from = request.GetTypedHeaders().Referer is { IsAbsoluteUri: true } referrer ? referrer : null;
        var isOwn = request.Headers["Sec-Fetch-Site"] == "same-origin" || request.OwnReferrer() is not null;
        var before = GridParameters.UrlOf(state.Declared, "", from?.Query).ValuesOf(GridParameters.Columns);
        if (!isOwn || before.SequenceEqual(asked)) return;

        static string Listed(IEnumerable<ColumnInUse> columns) => string.Join('.', columns.Select(each => each.Name));
        var choice = $"{Version}~{Listed(state.Shown)}~{Listed(state.Allowed.Except(state.Shown))}";
        response.Cookies.Append(NameOf(request, state.Declared), choice, new()
        {
            Path = request.PathBase.HasValue ? request.PathBase.ToUriComponent() : "/",
            MaxAge = TimeSpan.FromDays(365),
            HttpOnly = true,
            Secure = request.IsHttps,
            SameSite = SameSiteMode.Lax,
        });
    }

    /// <summary>One for each action or page, whatever ids its path has.</summary>
    private static string NameOf(HttpRequest request, Declaration grid)
    {
        var route = Place.Select(name => request.RouteValues[name]).Append(grid.Prefix);
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('/', route).ToUpperInvariant()));
        return "ui-grid-" + Convert.ToHexStringLower(hash, 0, 4);
    }
}
