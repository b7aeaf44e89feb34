using System.Globalization;
using System.Linq.Expressions;
using UiKit.Controls;
using UiKit.Data;

namespace UiKit.Widgets;

/// <summary>Runs a measure for one user. Each query returns totals, and never the rows.</summary>
internal sealed class MeasureQuery
{
    private readonly MeasureDefinition _measure;
    private readonly CancellationToken _aborted;
    private readonly ParameterExpression _row;
    private readonly IQueryable _rows;
    private readonly Expression? _value;
    private readonly DateColumn? _date;
    private readonly Expression? _key;
    private readonly Expression? _text;

    public MeasureQuery(MeasureDefinition measure, TimeZoneInfo zone, CancellationToken aborted)
    {
        (_measure, _aborted, _rows) = (measure, aborted, measure.Rows);
        (_row, IsVisible) = (Expression.Parameter(_rows.ElementType, "row"), measure.Rules.IsVisible);
        foreach (var filter in measure.Filters.Select(Read).OfType<Expression>())
        {
            var isTrue = Expression.Equal(filter, Expression.Constant(true, filter.Type));
            _rows = Where(_rows, filter.Type == typeof(bool) ? filter : isTrue);
        }

        _value = Read(measure.Value) is { } value ? Summand(value) : null;
        _date = Read(measure.Date) is { } date ? new(measure, date, zone) : null;
        (_key, _text) = (Read(measure.Key), Read(measure.Text));
        if (measure.IsAverage && _value is not null) _rows = Where(_rows, Expression.Not(Trees.IsNull(_value)));
    }

    /// <summary>False if the measure's rules hide it, and then nothing may be read.</summary>
    public bool IsVisible { get; private set; }

    /// <summary>Null for the average of no rows.</summary>
    /// <param name="days">Null for all time.</param>
    public async Task<decimal?> TotalAsync(DayRange? days)
    {
        var rows = In(days);
        Task<object?> CountAsync() => ScalarAsync(Call(rows, nameof(Queryable.LongCount), [_row.Type]));
        Task<object?> OfValuesAsync(string method) => ScalarAsync(Call(rows, method, [_row.Type], Lambda(_value!)));
        if (_value is null) return InUnits(await CountAsync());
        if (!_measure.IsAverage) return InUnits(await OfValuesAsync(nameof(Queryable.Sum)));

        // EF Core reads an average through the column's value converter, which may cut off its decimals.
        var isPlainColumn = Storage.Of(_measure.Rows).Find(_measure.Value!.Body) is { ConvertedType: null };
        if (!isPlainColumn) return FigureOf(await OfValuesAsync(nameof(Queryable.Sum)), await CountAsync());
        return await OfValuesAsync(nameof(Queryable.Average)) is { } average ? InUnits(average) : null;
    }

    /// <summary>From the first row's day to the last row's; null if no row has a date.</summary>
    public async Task<DayRange?> ExtentAsync()
    {
        Task<object?> EndAsync(string method) =>
            ScalarAsync(Call(_rows, method, [_row.Type, _date!.Value.Type], Lambda(_date.Value)));
        return await EndAsync(nameof(Queryable.Min)) is { } first && await EndAsync(nameof(Queryable.Max)) is { } last
            ? new(_date!.DayOf(first), _date.DayOf(last))
            : null;
    }

    /// <summary>A figure for each of some consecutive ranges.</summary>
    public async Task<decimal?[]> ByRangeAsync(DayRange[] ranges)
    {
        if (ranges is [var only]) return [await TotalAsync(only)];

        var figures = Array.ConvertAll(ranges, _ => _measure.IsAverage ? null : (decimal?)0);
        var groups = Grouped(In(new(ranges[0].First, ranges[^1].Last)), _date!.PlaceAmong(ranges));
        foreach (var (parts, figure) in await ReadAsync(groups, key => [key])) figures[(int)parts[0]!] = figure;
        return figures;
    }

    /// <summary>The categories with the greatest figures, or with the least.</summary>
    public async Task<List<CategoryFigure>> TopAsync(DayRange? days, int count, bool lowestFirst = false)
    {
        var groups = Grouped(In(days), _text is null ? _key! : NamedKey.Of(_key!, _text));
        Expression[] PartsOf(Expression key) => _text is null ? [key] : NamedKey.PartsOf(key);

        // The database may only approximate an average, which is enough to sort by.
        var group = Expression.Parameter(groups.ElementType, "group");
        Expression size = _measure.IsAverage
            ? Expression.Divide(SumOf(group).As(typeof(double?)), CountOf(group).As(typeof(double?)))
            : SumOf(group);
        var direction = lowestFirst ? nameof(Queryable.OrderBy) : nameof(Queryable.OrderByDescending);
        groups = Sorted(groups, direction, Expression.Lambda(size, group));

        // Equal figures then come in the same order each time.
        foreach (var part in PartsOf(Expression.Property(group, "Key")).Reverse().Where(IsSortable))
        {
            groups = Sorted(groups, nameof(Queryable.ThenBy), Expression.Lambda(part, group));
        }

        var top = Call(groups, nameof(Queryable.Take), [group.Type], Expression.Constant(count));
        var found = await ReadAsync(groups.Provider.CreateQuery(top), PartsOf);
        return found.ConvertAll(each => new CategoryFigure(each.Parts[0], each.Parts[^1], each.Figure ?? 0));
    }

    /// <summary>In a type that is wide enough for nearly any total.</summary>
    private static Expression Summand(Expression value) => value.As(Type.GetTypeCode(value.Type.Underlying()) switch
    {
        TypeCode.Single or TypeCode.Double => typeof(double?),
        TypeCode.Decimal or TypeCode.UInt64 => typeof(decimal?),
        _ => typeof(long?),
    });

    private static MethodCallExpression Call(IQueryable rows, string method, Type[] types, params Expression[] others) =>
        Expression.Call(typeof(Queryable), method, types, [rows.Expression, .. others]);

    private static IQueryable Sorted(IQueryable rows, string method, LambdaExpression by) =>
        rows.Provider.CreateQuery(Call(rows, method, [rows.ElementType, by.ReturnType], Expression.Quote(by)));

    private static MethodCallExpression CountOf(ParameterExpression group) =>
        Expression.Call(typeof(Enumerable), nameof(Enumerable.LongCount), [group.Type.GenericTypeArguments[1]], group);

    /// <summary>A database sorts a typed id by its column, but LINQ in memory cannot.</summary>
    private bool IsSortable(Expression value) =>
        _rows is not EnumerableQuery || value.Type.Underlying().IsAssignableTo(typeof(IComparable));

    private Expression? Read(LambdaExpression? given)
    {
        if (given is null || !IsVisible) return null;
        var value = _measure.Rules.Restrict(given)?.BodyFor(_row);
        IsVisible = value is not null;
        return value is not null && _rows is EnumerableQuery ? NullPropagation.Apply(value).Safe : value;
    }

    private UnaryExpression Lambda(Expression body) => Expression.Quote(Expression.Lambda(body, _row));

    private IQueryable Where(IQueryable rows, Expression predicate) =>
        rows.Provider.CreateQuery(Call(rows, nameof(Queryable.Where), [_row.Type], Lambda(predicate)));

    private IQueryable In(DayRange? days) => _date is null || days is null ? _rows : Where(_rows, _date.IsIn(days.Value));

    private IQueryable Grouped(IQueryable rows, Expression key) => rows.Provider.CreateQuery(_value is null
        ? Call(rows, nameof(Queryable.GroupBy), [_row.Type, key.Type], Lambda(key))
        : Call(rows, nameof(Queryable.GroupBy), [_row.Type, key.Type, _value.Type], Lambda(key), Lambda(_value)));

    private MethodCallExpression SumOf(ParameterExpression group) => _value is null
        ? CountOf(group)
        : Expression.Call(typeof(Enumerable), nameof(Enumerable.Sum), null, group);

    private async Task<List<(object?[] Parts, decimal? Figure)>> ReadAsync(
        IQueryable groups, Func<Expression, Expression[]> partsOf)
    {
        var group = Expression.Parameter(groups.ElementType, "group");
        Expression[] values =
        [
            SumOf(group),
            _measure.IsAverage ? CountOf(group) : Expression.Constant(null),
            .. partsOf(Expression.Property(group, "Key")),
        ];
        var boxed = Expression.NewArrayInit(typeof(object), values.Select(value => value.As(typeof(object))));
        var select = Call(
            groups, nameof(Queryable.Select), [group.Type, boxed.Type], Expression.Quote(Expression.Lambda(boxed, group)));
        var found = await Queries.ListAsync(groups.Provider.CreateQuery<object?[]>(select), _aborted);
        return found.ConvertAll(each => (each[2..], FigureOf(each[0], each[1])));
    }

    private decimal? FigureOf(object? sum, object? count) =>
        !_measure.IsAverage ? InUnits(sum) : count is long rows and > 0 ? InUnits(sum) / rows : null;

    private decimal InUnits(object? figure) =>
        Convert.ToDecimal(figure, CultureInfo.InvariantCulture) / (_measure.IsInCents ? 100 : 1);

    private Task<object?> ScalarAsync(MethodCallExpression query) => (Task<object?>)
        new Func<Expression, Task<object?>>(ScalarAsync<object>).Method.GetGenericMethodDefinition()
            .MakeGenericMethod(query.Type)
            .Invoke(this, [query])!;

    private async Task<object?> ScalarAsync<TValue>(Expression query) =>
        await Queries.ValueAsync<TValue>(_rows.Provider, query, _aborted);
}

/// <summary>One category's figure.</summary>
/// <param name="Key">What its rows have in common.</param>
/// <param name="Name">Its text, or else the key again.</param>
/// <param name="Figure">The figure.</param>
internal sealed record CategoryFigure(object? Key, object? Name, decimal Figure);
