using System.Data.Common;
using System.Linq.Expressions;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>Adds values up over all matching rows, in the database.</summary>
internal sealed class Totals<T>(IQueryable<T> rows, GridRequest grid)
{
    private ParameterExpression Row => grid.Declared.Row;

    private CancellationToken Aborted => grid.Http.RequestAborted;

    /// <summary>A total that no number can hold is a text that says so.</summary>
    public async Task<object?[]> OfAsync(IReadOnlyList<RowExpression> values)
    {
        try
        {
            return await SumsAsync([.. values.Select(Summand)]);
        }
        catch (Exception error) when (IsOverflow(error))
        {
            var totals = new object?[values.Count];
            foreach (var (place, value) in values.Index()) totals[place] = await WidestSumAsync(value);
            return totals;
        }
    }

    /// <summary>Several times as fast on SQLite as a group, whose rows it sorts even if there is only one.</summary>
    public async Task<object?> SumAsync(Expression summand)
    {
        var each = Expression.Quote(Expression.Lambda(summand, Row));
        var sum = Expression.Call(typeof(Queryable), nameof(Queryable.Sum), [typeof(T)], rows.Expression, each);
        if (sum.Type == typeof(long?)) return await Queries.ValueAsync<long?>(rows.Provider, sum, Aborted);
        if (sum.Type == typeof(double?)) return await Queries.ValueAsync<double?>(rows.Provider, sum, Aborted);
        return await Queries.ValueAsync<decimal?>(rows.Provider, sum, Aborted);
    }

    /// <summary>Only PostgreSQL and MySQL give the standard's code for it.</summary>
    private static bool IsOverflow(Exception error) =>
        error is OverflowException or DbException { SqlState: "22003" }
        || (error is DbException && error.Message.Contains("overflow", StringComparison.OrdinalIgnoreCase))
        || (error is DbException && error.Message.Contains("too large", StringComparison.OrdinalIgnoreCase));

    private async Task<object?[]> SumsAsync(Expression[] summands)
    {
        if (summands.Length == 0) return [];
        if (summands is [var only]) return [await SumAsync(only)];

        var group = Expression.Parameter(typeof(IGrouping<int, T>), "all");
        var sums = summands.Select(summand => Expression.Call(
            typeof(Enumerable), nameof(Enumerable.Sum), [typeof(T)], group, Expression.Lambda(summand, Row)));
        var select = Expression.Lambda<Func<IGrouping<int, T>, object?[]>>(Projection.ArrayOf(sums), group);
        var found = await Queries.ListAsync(rows.GroupBy(_ => 1).Select(select), Aborted);
        return found is [var totals] ? totals : new object?[summands.Length];
    }

    private async Task<object?> WidestSumAsync(RowExpression value)
    {
        try
        {
            if (value.Kind != ValueKind.Integer) return await SumAsync(Summand(value));

            // SQLite gives it a decimal place.
            return await SumAsync(value.For(rows).As(typeof(decimal?))) is decimal sum ? decimal.Truncate(sum) : null;
        }
        catch (Exception error) when (IsOverflow(error))
        {
            return grid.Locale.Localize("Too large");
        }
    }

    /// <summary>In a type that is wide enough for nearly any total.</summary>
    private Expression Summand(RowExpression value) => value.For(rows).As(Type.GetTypeCode(value.Type) switch
    {
        TypeCode.Single or TypeCode.Double => typeof(double?),
        TypeCode.Decimal or TypeCode.UInt64 => typeof(decimal?),
        _ => typeof(long?),
    });
}
