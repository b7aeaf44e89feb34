using System.Linq.Expressions;

namespace UiKit.Data;

/// <summary>The column's text must contain all of the typed text, in any case.</summary>
internal sealed class ContainsFilter(ColumnInUse column, ParameterExpression row, Locale locale)
    : ColumnFilter(column, row, locale.Localize("{0} contains", column.Label), ".contains")
{
    public override IEnumerable<(string Name, string Value)> Example => [(Name, "é")];

    public override GridCondition? Parse(GridFilterContext context)
    {
        var text = string.Join(' ', context.Values);
        if (TextMatch.Clean(text)?.Trim() is not { } part)
        {
            return GridCondition.Invalid(context.Localize("Use at most {0} characters.", TextMatch.MostLetters));
        }

        return part == "" ? null : Where(rows => TextMatch.Contains(Column.Value.For(rows), part, rows), part);
    }
}
