using System.Linq.Expressions;
using System.Numerics;

namespace UiKit.Data;

/// <summary>Tests a value against a filter's or a search's choices. Flags need to hold only one of them.</summary>
internal static class AnyOf
{
    /// <summary>These make 1,024 combinations, each of which is a parameter.</summary>
    private const int MostConvertedFlags = 10;

    public static Expression PredicateFor(RowExpression by, IReadOnlyList<object> choices, IQueryable rows)
    {
        var (value, type) = (by.For(rows), by.Type);
        if (!type.IsDefined(typeof(FlagsAttribute), inherit: false)) return Trees.IsAmong(value, choices);

        // A database has no bits to test in "Fragile, Cold".
        var converted = Storage.Of(rows).Find(by.Given)?.ConvertedType;
        if (converted is not null && ValueKinds.Of(converted) != ValueKind.Integer)
        {
            var matching = CombinationsOf(by).Where(flags => choices.Any(choice => Holds(flags, choice)));
            return Trees.IsAmong(value, [.. matching]);
        }

        var bits = Enum.GetUnderlyingType(type);
        Expression HasBits(object choice)
        {
            if (BitsOf(choice) == 0) return Trees.IsAmong(value, [choice]);
            var flag = Trees.Parameter(choice, type).As(bits.OrNull());
            return Expression.Equal(Expression.And(value.As(flag.Type), flag), flag);
        }

        return Trees.Any([.. choices.Select(HasBits)]);
    }

    private static ulong BitsOf(object flags) =>
        ulong.CreateTruncating(Int128.Parse(((Enum)flags).ToString("D"), null));

    private static bool Holds(object flags, object choice) =>
        BitsOf(choice) == 0 ? BitsOf(flags) == 0 : (BitsOf(flags) & BitsOf(choice)) == BitsOf(choice);

    private static IEnumerable<object> CombinationsOf(RowExpression by)
    {
        var members = Enum.GetValues(by.Type).Cast<object>().Select(BitsOf).ToList();
        if (BitOperations.PopCount(members.Aggregate(0UL, (all, each) => all | each)) > MostConvertedFlags)
        {
            throw new InvalidOperationException(
                $"{by} holds more than {MostConvertedFlags} flags and is stored as text, so the database cannot "
                + "filter or search by it. Store it as a number, or write a Filter of your own.");
        }

        HashSet<ulong> combinations = [0];
        foreach (var member in members) combinations.UnionWith([.. combinations.Select(others => others | member)]);
        return combinations.Select(bits => Enum.ToObject(by.Type, bits));
    }
}
