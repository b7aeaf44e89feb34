using System.Linq.Expressions;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>Fetches some values of each row, and nothing else, as an array.</summary>
internal sealed class Projection
{
    /// <summary>Each is an array or a <see cref="Link"/>.</summary>
    private readonly IQueryable<object> _rows;

    private Projection(IQueryable<object> rows) => _rows = rows;

    public static Projection Of<T>(IQueryable<T> rows, ParameterExpression row, IEnumerable<RowExpression> values)
    {
        List<Expression> parts = [.. values.Select(value => value.For(rows))];
        return values.Any(value => value.Kind is ValueKind.Object or ValueKind.Other)
            ? new(EfQueries.Untracked(rows.Select(Expression.Lambda<Func<T, Link>>(ChainOf(parts), row))))
            : new(rows.Select(Expression.Lambda<Func<T, object?[]>>(ArrayOf(parts), row)));
    }

    public static NewArrayExpression ArrayOf(IEnumerable<Expression> values) =>
        Expression.NewArrayInit(typeof(object), values.Select(value => value.As(typeof(object))));

    public async Task<List<object?[]>> ListAsync(CancellationToken aborted) =>
        (await Queries.ListAsync(_rows, aborted)).ConvertAll(ValuesOf);

    /// <summary>Reads the rows one at a time.</summary>
    public IAsyncEnumerator<object?[]> Stream(CancellationToken stopping) =>
        new Reader(EfQueries.Stream(_rows, stopping));

    /// <summary>EF Core fetches a whole entity to put its complex type in an array, but not in a property.</summary>
    private static MemberInitExpression ChainOf(List<Expression> values)
    {
        var type = typeof(Link<>).MakeGenericType(values[0].Type);
        List<MemberBinding> bindings = [Expression.Bind(type.GetProperty(nameof(Link<>.Value))!, values[0])];
        if (values.Count > 1) bindings.Add(Expression.Bind(type.GetProperty(nameof(Link.Next))!, ChainOf(values[1..])));
        return Expression.MemberInit(Expression.New(type), bindings);
    }

    private static object?[] ValuesOf(object row)
    {
        if (row is object?[] array) return array;
        List<object?> values = [];
        for (var link = (Link?)row; link is not null; link = link.Next) values.Add(link.Boxed());
        return [.. values];
    }

    private abstract class Link
    {
        public Link? Next { get; set; }

        public abstract object? Boxed();
    }

    private sealed class Link<TValue> : Link
    {
        public TValue? Value { get; set; }

        public override object? Boxed() => Value;
    }

    private sealed class Reader(IAsyncEnumerator<object> rows) : IAsyncEnumerator<object?[]>
    {
        public object?[] Current => ValuesOf(rows.Current);

        public ValueTask<bool> MoveNextAsync() => rows.MoveNextAsync();

        public ValueTask DisposeAsync() => rows.DisposeAsync();
    }
}
