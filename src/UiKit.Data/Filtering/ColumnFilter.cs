using System.Linq.Expressions;
using UiKit.Text;

namespace UiKit.Data;

/// <summary>A built-in filter of one column, for one user.</summary>
internal abstract class ColumnFilter(ColumnInUse column, ParameterExpression row, string label, string suffix = "")
    : GridFilter(label, column.Name + suffix)
{
    protected ColumnInUse Column => column;

    protected ParameterExpression Row => row;

    public static IEnumerable<GridFilter> AllOf(ColumnInUse column, ParameterExpression row, Locale locale)
    {
        var kinds = column.Declared.Filters;
        if (kinds.HasFlag(GridFilterKinds.ByType))
        {
            yield return column.Declared switch
            {
                { HasRange: false } => new ChoiceFilter(column, row),
                _ when column.Value.Kind.IsDate() => new DateFilter(column, row),
                _ => new NumberFilter(column, row),
            };
        }

        if (kinds.HasFlag(GridFilterKinds.Contains)) yield return new ContainsFilter(column, row, locale);
        if (kinds.HasFlag(GridFilterKinds.Empty)) yield return new EmptyFilter(column, row);
    }

    public static GridCondition NotAChoice(string text, GridContext context) =>
        GridCondition.Invalid(context.Localize("“{0}” is not one of the choices.", Quoted(text)));

    /// <summary>Short enough for a message.</summary>
    protected static string Quoted(string text) => Graphemes.Shorten(text, 41);

    protected GridCondition Where(Func<IQueryable, Expression> predicate, string? summary = null) =>
        GridCondition.For(rows => Expression.Lambda(predicate(rows), row), summary);
}
