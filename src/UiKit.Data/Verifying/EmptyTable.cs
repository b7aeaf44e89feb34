using System.Linq.Expressions;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>What <see cref="Verification"/> can and cannot prove with no rows.</summary>
internal static class EmptyTable
{
    /// <summary>Values to try a column's format on.</summary>
    public static IEnumerable<object> SamplesOf(RowExpression value) => value.Kind switch
    {
        ValueKind.Text => ["a"],
        ValueKind.Enum => Enum.GetValues(value.Type).Cast<object>(),
        ValueKind.Other or ValueKind.Object => [],
        _ => [Activator.CreateInstance(value.Type)!],
    };

    /// <summary>What the app computes may throw for a row, and a key that is not unique shows only with two.</summary>
    public static async Task RequireNoRowIsNeededAsync<T>(Declaration grid, IQueryable<T> source)
    {
        var storage = Storage.Of(source);
        bool IsPlain(RowExpression value) => value.Kind != ValueKind.Object && storage.Find(value.Given) is not null;
        var isKeyKnown = grid.Key.For(storage).Parts.All(part => storage.Find(part.Given)?.IsUnique == true);
        string[] unproven =
        [
            .. isKeyKnown ? [] : new[] { "the key" },
            .. from column in grid.Columns where !IsPlain(column.Value) select $"the column '{column.Name}'",
            .. from each in grid.RowValues
               where storage.Model is null || !IsTranslated(each.Value, storage)
               select $"the row value '{each.Name}'",
        ];
        if (unproven.Length == 0 || await Queries.CountAsync(source, default) > 0) return;
        throw new InvalidOperationException(
            $"The grid of {typeof(T).Name} has no rows, and needs some to verify {string.Join(", ", unproven)}. "
            + "Add a few typical rows before you call VerifyAsync.");
    }

    /// <summary>Most row values only compare a column with a constant.</summary>
    private static bool IsTranslated(RowExpression value, Storage storage)
    {
        bool IsPlain(Expression part) => part switch
        {
            ConstantExpression => true,
            UnaryExpression unary => IsPlain(unary.Operand),
            BinaryExpression both when both.Type == typeof(bool) => IsPlain(both.Left) && IsPlain(both.Right),
            _ => storage.Find(part) is not null,
        };
        return IsPlain(value.Given);
    }
}
