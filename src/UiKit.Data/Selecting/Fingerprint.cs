using System.Linq.Expressions;
using System.Security.Cryptography;
using System.Text;

namespace UiKit.Data;

/// <summary>Which rows match, in which versions. A count would miss a row that took another's place.</summary>
internal sealed record Fingerprint(int Count, string Hash)
{
    // Primes under 2^31, so that no product and no sum passes a long.
    private const long Modulus = 2_147_483_647;
    private const long OtherModulus = 2_147_483_629;
    private const long Multiplier = 1_103_515_271;

    public static async Task<Fingerprint> OfAsync<T>(RowQuery<T> query)
    {
        var grid = query.State.Declared;
        RowExpression[] values = [.. grid.Key.Parts.Append(grid.Version).OfType<RowExpression>()];
        var areIntegers = Array.TrueForAll(values, value => IsStoredInteger(value, query.Storage));
        if (!areIntegers) return await HashAsync(query, values);

        var count = await query.CountAsync();
        var sum = await new Aggregates<T>(query).SumAsync(Scrambled(values, query.Source));
        return new(count, $"{count}-{Scalars.TextOf(sum)}");
    }

    private static bool IsStoredInteger(RowExpression value, Storage storage) =>
        (value.Type == typeof(int) || value.Type == typeof(long))
        && storage.Find(value.Given) is { MayBeNull: false, ConvertedType: null };

    /// <summary>
    /// A number under 2^31 for each row, which the database adds up with no row leaving it.
    /// Two sets of rows have the same sum about once in two billion times.
    /// </summary>
    private static Expression Scrambled(RowExpression[] values, IQueryable source)
    {
        static Expression Remainder(Expression number, long by) => Expression.Modulo(number, Expression.Constant(by));
        Expression? mixed = null;
        foreach (var value in values)
        {
            var own = Remainder(value.For(source).As(typeof(long)), Modulus);
            var sum = mixed is null ? own : Expression.Add(mixed, own);
            mixed = Remainder(Expression.Multiply(sum, Expression.Constant(Multiplier)), Modulus);
        }

        var shifted = Expression.Add(mixed!, Expression.Constant(Multiplier));
        return Remainder(Expression.Multiply(mixed!, shifted), OtherModulus).As(typeof(long?));
    }

    /// <summary>Reads every key, and keeps none.</summary>
    private static async Task<Fingerprint> HashAsync<T>(RowQuery<T> query, RowExpression[] values)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var count = 0;
        await using var rows = query.AllByKey(values);
        for (; await rows.MoveNextAsync(); count++)
        {
            foreach (var value in rows.Current) hash.AppendData(Encoding.UTF8.GetBytes(Scalars.TextOf(value) + '\0'));
        }

        return new(count, Convert.ToHexStringLower(hash.GetHashAndReset(), 0, 16));
    }
}
