using System.Linq.Expressions;
using Microsoft.AspNetCore.Mvc.Rendering;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>A table of choices, which may be far too large to read.</summary>
internal abstract class ChoiceQuery
{
    /// <summary>One more than a combobox shows, so that it asks the user to keep typing.</summary>
    protected const int MostMatches = 101;

    public static ChoiceQuery Of<TItem>(IQueryable<TItem> rows, LambdaExpression key, LambdaExpression text)
    {
        var item = key.Parameters[0];
        var (value, label) = (new RowExpression(key.Body).For(rows), new RowExpression(text.BodyFor(item)).For(rows));
        var select = Expression.Lambda<Func<TItem, object?[]>>(Projection.ArrayOf([value, label]), item);
        return new ChoiceQuery<TItem, object?[]>(rows, select, value, label, pair =>
            new(pair[1] as string ?? Scalars.TextOf(pair[0]), Scalars.TextOf(pair[0])));
    }

    /// <summary>In the query's own order.</summary>
    public abstract Task<List<SelectListItem>> FirstAsync(int count, CancellationToken aborted);

    public abstract Task<bool> HasMoreThanAsync(int count, CancellationToken aborted);

    /// <summary>The choices that have these values.</summary>
    public abstract Task<List<SelectListItem>> FindAsync(IReadOnlyList<object> values, CancellationToken aborted);

    /// <summary>The shortest come first, so a text that is typed in full is always found.</summary>
    public abstract Task<List<SelectListItem>> SearchAsync(string search, CancellationToken aborted);

    /// <summary>The selected choices, and those that match a search.</summary>
    public async Task<List<SelectListItem>> PartAsync(
        IReadOnlyList<object> selected, string? search, CancellationToken aborted)
    {
        var found = selected.Count == 0 ? [] : await FindAsync(selected, aborted);
        var matches = search is null ? [] : await SearchAsync(search, aborted);
        return [.. found.Concat(matches).DistinctBy(item => item.Value)];
    }
}

/// <param name="rows">The table.</param>
/// <param name="select">What is fetched of a row. The other expressions have its parameter.</param>
/// <param name="key">A row's value.</param>
/// <param name="text">A row's text.</param>
/// <param name="toItem">Makes a choice of what was fetched.</param>
internal sealed class ChoiceQuery<TItem, TFetched>(
    IQueryable<TItem> rows,
    Expression<Func<TItem, TFetched>> select,
    Expression key,
    Expression text,
    Func<TFetched, SelectListItem> toItem) : ChoiceQuery
{
    private ParameterExpression Item => select.Parameters[0];

    public override Task<List<SelectListItem>> FirstAsync(int count, CancellationToken aborted) =>
        ListAsync(rows.Take(count), aborted);

    public override async Task<bool> HasMoreThanAsync(int count, CancellationToken aborted)
    {
        var unsorted = rows.Provider.CreateQuery<TItem>(WithoutOrder(rows.Expression));
        return await Queries.CountAsync(unsorted.Take(count + 1), aborted) > count;
    }

    public override Task<List<SelectListItem>> FindAsync(IReadOnlyList<object> values, CancellationToken aborted)
    {
        string[] texts = [.. values.Select(Scalars.TextOf)];
        object[] keys = [.. texts.Select(each => Scalars.Read(key.Type.Underlying(), each)).OfType<object>()];
        var found = Where(Trees.IsAmong(key, keys)).Take(ChoiceSource.MostListed);
        return ListOrScanAsync(found, item => texts.Contains(item.Value), ChoiceSource.MostListed, aborted);
    }

    public override Task<List<SelectListItem>> SearchAsync(string search, CancellationToken aborted)
    {
        if (TextMatch.WordsOf(search) is not { } words) return Task.FromResult<List<SelectListItem>>([]);
        var byText = Expression.Lambda<Func<TItem, string>>(text, Item);
        var matches = words.Length == 0
            ? rows.OrderBy(byText)
            : Where(Trees.All([.. words.Select(word => TextMatch.Contains(text, word, rows))]))
                .OrderBy(Expression.Lambda<Func<TItem, int>>(Expression.Property(text, nameof(string.Length)), Item))
                .ThenBy(byText);
        bool Matches(SelectListItem item) => Array.TrueForAll(words, word => TextMatch.Contains(item.Text, word));
        return ListOrScanAsync(matches.Take(MostMatches), Matches, MostMatches, aborted);
    }

    private static Expression WithoutOrder(Expression query)
    {
        if (query is not MethodCallExpression { Object: null, Arguments: [var inner, ..] } call) return query;
        if (call.Method.DeclaringType != typeof(Queryable)) return query;
        return call.Type.GetGenericTypeDefinition() == typeof(IOrderedQueryable<>)
            ? WithoutOrder(inner)
            : call.Update(null, call.Arguments.Skip(1).Prepend(WithoutOrder(inner)));
    }

    private IQueryable<TItem> Where(Expression predicate) =>
        rows.Where(Expression.Lambda<Func<TItem, bool>>(predicate, Item));

    private async Task<List<SelectListItem>> ListAsync(IQueryable<TItem> some, CancellationToken aborted) =>
        (await Queries.ListAsync(some.Select(select), aborted)).ConvertAll(fetched => toItem(fetched));

    /// <summary>A database cannot search a text that the app computes, so then every choice is read.</summary>
    private async Task<List<SelectListItem>> ListOrScanAsync(
        IQueryable<TItem> some, Func<SelectListItem, bool> isWanted, int most, CancellationToken aborted)
    {
        try
        {
            return await ListAsync(some, aborted);
        }
        catch (InvalidOperationException error) when (error.Message.Contains("translat", StringComparison.Ordinal))
        {
            List<SelectListItem> best = [];
            await using var all = EfQueries.Stream((IQueryable<object>)rows.Select(select), aborted);
            while (await all.MoveNextAsync())
            {
                if (toItem((TFetched)all.Current) is var item && !isWanted(item)) continue;
                best.Insert(best.FindLastIndex(other => other.Text?.Length <= item.Text?.Length) + 1, item);
                if (best.Count > most) best.RemoveAt(best.Count - 1);
            }

            return best;
        }
    }
}
