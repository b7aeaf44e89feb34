using System.Linq.Expressions;

namespace UiKit.Controls;

/// <summary>Sorts by one value, whose type is kept so that a provider sees the expression as it was written.</summary>
internal sealed record Ordering<T>(
    Func<IQueryable<T>, bool, IOrderedQueryable<T>> First,
    Func<IOrderedQueryable<T>, bool, IOrderedQueryable<T>> Then)
{
    public static Ordering<T> By<TValue>(Expression<Func<T, TValue>> value) => new(
        (source, descending) => descending ? source.OrderByDescending(value) : source.OrderBy(value),
        (source, descending) => descending ? source.ThenByDescending(value) : source.ThenBy(value));
}
