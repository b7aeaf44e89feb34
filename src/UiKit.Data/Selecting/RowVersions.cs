using System.Linq.Expressions;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;

namespace UiKit.Data;

/// <summary>Carries the versions of the rows that a page showed to an action, and compares them with today's.</summary>
internal static class RowVersions
{
    /// <summary>A row action's route value.</summary>
    public const string RouteName = "version";

    /// <summary>The bulk form's field: a query string of each key and its version.</summary>
    public const string Field = "__UiGridVersions";

    /// <summary>Each takes two parameters or more, of which SQL Server allows 2,100.</summary>
    private const int MostInAQuery = 500;

    public static string Write(GridPage page)
    {
        var (key, place) = (page.State.Declared.Key, page.Shape.PlaceOf(page.State.Declared.Version!));
        var pairs = page.Rows.Select(row => KeyValuePair.Create(key.TextOf(row), (string?)Scalars.TextOf(row[place])));
        return QueryString.Create(pairs).Value ?? "";
    }

    /// <param name="fields">The page's own field, and one for the selected rows of other pages.</param>
    public static Dictionary<string, string> Read(IEnumerable<string?> fields)
    {
        var versions = new Dictionary<string, string>();
        foreach (var field in fields)
        {
            foreach (var pair in new QueryStringEnumerable(field))
            {
                versions[$"{pair.DecodeName()}"] = $"{pair.DecodeValue()}";
            }
        }

        return versions;
    }

    /// <summary>
    /// Null if one of the rows has changed. Otherwise the same rows, as a query that leaves out any that changes later.
    /// </summary>
    public static async Task<IQueryable<T>?> UnchangedAsync<T>(
        IQueryable<T> selected, Declaration grid, Func<string, string?> seenVersionOf, CancellationToken aborted)
    {
        var version = grid.Version!;
        var rows = await Projection.Of(selected, grid.Row, [.. grid.Key.Parts, version]).ListAsync(aborted);
        var hasChanged = rows.Exists(row =>
            seenVersionOf(grid.Key.TextOf(row)) is { } seen && seen != Scalars.TextOf(row[^1]));
        if (hasChanged) return null;
        if (rows.Count * grid.Key.Parts.Length > MostInAQuery) return selected;

        var current = version.For(selected);
        var predicates = rows.GroupBy(row => row[^1]).Select(alike => Expression.AndAlso(
            Expression.Equal(current, Trees.Parameter(alike.Key, current.Type)),
            grid.Key.IsAmong([.. alike.Select(row => (object[])row[..^1]!)], selected)));
        return selected.Where(Expression.Lambda<Func<T, bool>>(Trees.Any([.. predicates]), grid.Row));
    }
}
