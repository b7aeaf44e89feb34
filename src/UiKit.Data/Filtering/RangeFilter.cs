using System.Linq.Expressions;

namespace UiKit.Data;

/// <summary>A least and a greatest value, both of which are included.</summary>
internal abstract class RangeFilter(ColumnInUse column, GridRequest grid) : Filter(column.Name, column.Label)
{
    public string MinName => Name + ".min";

    public string MaxName => Name + ".max";

    public override string[] Names => [MinName, MaxName];

    public bool IsReversed { get; private set; }

    /// <summary>The name of the end that <see cref="Filter.Error"/> is about.</summary>
    public string? WrongEnd { get; private set; }

    /// <summary>Null for an end that is open, and for both if there is an error.</summary>
    protected (T? Min, T? Max) Read<T>(Func<string, T?> read, string advice)
        where T : struct, IComparable<T>
    {
        T? EndAt(string name)
        {
            var texts = Array.FindAll(grid.Url.ValuesOf(name), text => !string.IsNullOrWhiteSpace(text));
            var end = texts is [var only] ? read(only.Trim()) : null;
            if (end is not null || texts.Length == 0 || Error is not null) return end;
            var reason = grid.Locale.Localize("“{0}” cannot be read.", Quoted(string.Join(", ", texts)));
            (WrongEnd, Error) = (name, $"{reason} {advice}");
            return null;
        }

        var (min, max) = (EndAt(MinName), EndAt(MaxName));
        if (min is { } least && max is { } most && least.CompareTo(most) > 0)
        {
            (IsReversed, WrongEnd, Error) = (true, MaxName, grid.Locale.Localize("The range ends before it starts."));
        }

        return Error is null ? (min, max) : (null, null);
    }

    protected Expression Compare(ExpressionType how, object bound)
    {
        var value = column.Value.For(grid.Source);
        return Expression.MakeBinary(how, value, Trees.Parameter(bound, value.Type));
    }

    /// <summary>For a bound past all that the column can hold.</summary>
    protected Expression OutOfRange(bool isMin, bool isBelow)
    {
        if (isMin != isBelow) return Expression.Constant(false);
        var value = column.Value.For(grid.Source);
        return Expression.Not(Trees.IsNull(value.As(value.Type.OrNull())));
    }

    protected string? Describe(string? min, string? max, string fromWords, string toWords) => (min, max) switch
    {
        (null, null) => null,
        (_, null) => grid.Locale.Localize(fromWords, min),
        (null, _) => grid.Locale.Localize(toWords, max),
        _ => min == max ? min : $"{min} – {max}",
    };
}
