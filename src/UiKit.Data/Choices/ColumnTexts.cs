using System.Linq.Expressions;
using Microsoft.AspNetCore.Mvc.Rendering;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>The distinct values of a text column, as its filter's choices.</summary>
/// <param name="texts">The column's value in each row.</param>
/// <param name="column">The column.</param>
internal sealed class ColumnTexts(IQueryable<string> texts, ColumnInUse column)
{
    /// <summary>The values of so few rows are read with the page. More wait until the filter is opened.</summary>
    private const int FewRows = 1000;

    private IQueryable<string> Distinct => texts.Where(each => each != null && each != "").Distinct();

    public static ColumnTexts Of(IQueryable rows, ParameterExpression row, ColumnInUse column)
    {
        var text = Expression.Quote(Expression.Lambda(column.Value.For(rows), row));
        Type[] types = [row.Type, typeof(string)];
        var select = Expression.Call(typeof(Queryable), nameof(Queryable.Select), types, rows.Expression, text);
        return new(rows.Provider.CreateQuery<string>(select), column);
    }

    public async Task<GridChoices> ReadAsync(GridFilterContext context, CancellationToken aborted)
    {
        if (context.Search is { } search)
        {
            Expression<Func<string, string>> itself = text => text;
            return new(await ChoiceQuery.Of(Distinct, itself, itself).SearchAsync(search, aborted)) { IsPartial = true };
        }

        var isAsked = context.Url.ValueOf(GridParameters.Choices) is not null || texts.Provider is EnumerableQuery;
        var query = isAsked ? Distinct.OrderBy(each => each).Take(ChoiceSource.MostListed + 1) : Unordered(FewRows + 1);
        var found = await Queries.ListAsync(query, aborted);
        var values = found.Where(each => !string.IsNullOrEmpty(each)).Distinct().ToList();
        if (values.Count > ChoiceSource.MostListed) return new([]) { IsPartial = true };
        if (found.Count > FewRows) return new([]) { IsDeferred = true };

        var sorted = values.Order(StringComparer.Create(context.Culture, ignoreCase: false));
        return new(sorted.Select(value => new SelectListItem(column.Format.TextOf(value), value)));
    }

    /// <summary>
    /// Any rows will do. A constant order costs nothing, and keeps EF Core from warning of a missing one.
    /// </summary>
    private IQueryable<string> Unordered(int count) => texts.OrderBy(_ => 1).Take(count);
}
