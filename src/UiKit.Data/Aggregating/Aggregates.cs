using System.Data.Common;
using System.Linq.Expressions;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>Computes the columns' aggregates over all matching rows, in the database.</summary>
internal sealed class Aggregates<T>(RowQuery<T> query)
{
    private IQueryable<T> Rows => query.Matches;

    /// <summary>A total that no number can hold is a text that says so.</summary>
    public async Task<Dictionary<(ColumnInUse, GridAggregates), object?>> OfAsync(IEnumerable<ColumnInUse> columns)
    {
        Term[] terms = [.. from column in columns from kind in QueriedFor(column) select new Term(column, kind)];
        var values = terms.Zip(await ValuesAsync(terms))
            .ToDictionary(each => (each.First.Column, each.First.Kind), each => each.Second);
        foreach (var column in columns.Where(each => each.Declared.Aggregates.HasFlag(GridAggregates.Average)))
        {
            values[(column, GridAggregates.Average)] =
                AverageOf(values[(column, GridAggregates.Sum)], values[(column, GridAggregates.Count)] as long?);
        }

        return values;
    }

    public async Task<object?> SumAsync(Expression summand)
    {
        var each = Expression.Quote(Expression.Lambda(summand, query.Row));
        var sum = Expression.Call(typeof(Queryable), nameof(Queryable.Sum), [typeof(T)], Rows.Expression, each);
        if (sum.Type == typeof(long?)) return await Queries.ValueAsync<long?>(Rows.Provider, sum, query.Aborted);
        if (sum.Type == typeof(double?)) return await Queries.ValueAsync<double?>(Rows.Provider, sum, query.Aborted);
        return await Queries.ValueAsync<decimal?>(Rows.Provider, sum, query.Aborted);
    }

    /// <summary>Databases round an average in different ways, so it is computed from the sum and the count.</summary>
    private static IEnumerable<GridAggregates> QueriedFor(ColumnInUse column)
    {
        var kinds = column.Declared.Aggregates;
        if (kinds.HasFlag(GridAggregates.Average)) kinds |= GridAggregates.Sum | GridAggregates.Count;
        return Enum.GetValues<GridAggregates>().Where(kind => (kinds & kind & ~GridAggregates.Average) != 0);
    }

    private static object? AverageOf(object? sum, long? count) => (sum, count) switch
    {
        (_, null or 0) => null,
        (long whole, { } by) => (decimal)whole / by,
        (decimal exact, { } by) => exact / by,
        (double near, { } by) => near / by,
        _ => sum,
    };

    /// <summary>Only PostgreSQL and MySQL give the standard's code for it.</summary>
    private static bool IsOverflow(Exception error) =>
        error is OverflowException or DbException { SqlState: "22003" }
        || (error is DbException && error.Message.Contains("overflow", StringComparison.OrdinalIgnoreCase))
        || (error is DbException && error.Message.Contains("too large", StringComparison.OrdinalIgnoreCase));

    private async Task<object?[]> ValuesAsync(Term[] terms)
    {
        try
        {
            return await TogetherAsync(terms);
        }
        catch (Exception error) when (IsOverflow(error))
        {
            var values = new object?[terms.Length];
            foreach (var (place, term) in terms.Index())
            {
                values[place] = term.Kind == GridAggregates.Sum
                    ? await WidestSumAsync(term.Column.Value)
                    : (await TogetherAsync([term]))[0];
            }

            return values;
        }
    }

    private async Task<object?[]> TogetherAsync(Term[] terms)
    {
        // SQLite sorts a group's rows even if there is only one group, which takes longer than a sum and a count.
        var areFewAndPlain = terms.DistinctBy(term => term.Column).Count() == 1
            && terms.All(term => term.Kind is GridAggregates.Sum or GridAggregates.Count)
            && (terms.Length == 1 || query.Storage.Model?.IsSqlite == true);

        // EF Core cannot find an owned type in a group once the query has a join.
        Term[] grouped =
            areFewAndPlain ? [] : [.. terms.Where(term => !query.Storage.UsesOwnedType(term.Column.Value.Given))];
        var values = grouped.Zip(await GroupedAsync(grouped)).ToDictionary();
        foreach (var term in terms.Except(grouped)) values[term] = await AloneAsync(term);
        return Array.ConvertAll(terms, term => values[term]);
    }

    private async Task<object?[]> GroupedAsync(Term[] terms)
    {
        if (terms.Length == 0) return [];
        var group = Expression.Parameter(typeof(IGrouping<int, T>), "all");
        var values = Projection.ArrayOf(terms.Select(term => Over(group, term)));
        var select = Expression.Lambda<Func<IGrouping<int, T>, object?[]>>(values, group);
        var found = await Queries.ListAsync(Rows.GroupBy(_ => 1).Select(select), query.Aborted);
        return found is [var row] ? row : new object?[terms.Length];
    }

    private async Task<object?> AloneAsync(Term term)
    {
        var value = term.Column.Value;
        if (term.Kind == GridAggregates.Sum) return await SumAsync(Summand(value));

        var rows = query.Where(Rows, HasValue(term.Column));
        if (term.Kind == GridAggregates.Count) return (long)await Queries.CountAsync(rows, query.Aborted);

        var (key, method) = (value.For(Rows), term.Kind == GridAggregates.Minimum ? "OrderBy" : "OrderByDescending");
        var by = Expression.Quote(Expression.Lambda(key, query.Row));
        var sorted = Expression.Call(typeof(Queryable), method, [typeof(T), key.Type], rows.Expression, by);
        var first = await query.Select(rows.Provider.CreateQuery<T>(sorted).Take(1), [value]).ListAsync(query.Aborted);
        return first is [[var only]] ? only : null;
    }

    private UnaryExpression HasValue(ColumnInUse column) => Expression.Not(Trees.IsMissing(column.Value.For(Rows)));

    private MethodCallExpression Over(ParameterExpression group, Term term)
    {
        MethodCallExpression Call(string method, Expression each, params Type[] result) => Expression.Call(
            typeof(Enumerable), method, [typeof(T), .. result], group, Expression.Lambda(each, query.Row));
        var value = term.Column.Value.For(Rows);
        var lifted = value.As(value.Type.OrNull());
        return term.Kind switch
        {
            GridAggregates.Sum => Call(nameof(Enumerable.Sum), Summand(term.Column.Value)),
            GridAggregates.Minimum => Call(nameof(Enumerable.Min), lifted, lifted.Type),
            GridAggregates.Maximum => Call(nameof(Enumerable.Max), lifted, lifted.Type),
            _ => Call(nameof(Enumerable.LongCount), HasValue(term.Column)),
        };
    }

    private async Task<object?> WidestSumAsync(RowExpression value)
    {
        try
        {
            if (value.Kind != ValueKind.Integer) return await SumAsync(Summand(value));

            // SQLite gives it a decimal place.
            return await SumAsync(value.For(Rows).As(typeof(decimal?))) is decimal sum ? decimal.Truncate(sum) : null;
        }
        catch (Exception error) when (IsOverflow(error))
        {
            return query.State.Locale.Localize("Too large");
        }
    }

    /// <summary>In a type that is wide enough for nearly any total.</summary>
    private Expression Summand(RowExpression value) => value.For(Rows).As(Type.GetTypeCode(value.Type) switch
    {
        TypeCode.Single or TypeCode.Double => typeof(double?),
        TypeCode.Decimal or TypeCode.UInt64 => typeof(decimal?),
        _ => typeof(long?),
    });

    private sealed record Term(ColumnInUse Column, GridAggregates Kind);
}
