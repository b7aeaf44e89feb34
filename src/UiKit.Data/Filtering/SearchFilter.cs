using System.Linq.Expressions;

namespace UiKit.Data;

/// <summary>Each word must be in one of the searchable columns.</summary>
internal sealed class SearchFilter(ColumnInUse[] columns, ParameterExpression row, Locale locale)
    : GridFilter(locale.Localize("Search"), GridParameters.Search)
{
    public override GridCondition? Parse(GridFilterContext context)
    {
        const string TooLong = "Use at most {0} words and {1} characters.";
        var words = TextMatch.WordsOf(string.Join(' ', context.Values));
        if (words is null)
        {
            return GridCondition.Invalid(locale.Localize(TooLong, TextMatch.MostWords, TextMatch.MostLetters));
        }

        if (words.Length == 0) return null;

        Expression InAnyColumn(string word, IQueryable rows) =>
            Trees.Any([.. columns.Select(column => Holds(column, word, rows)).OfType<Expression>()]);
        return GridCondition.For(rows =>
            Expression.Lambda(Trees.All([.. words.Select(word => InAnyColumn(word, rows))]), row));
    }

    private static Expression? Holds(ColumnInUse column, string word, IQueryable rows)
    {
        var (value, type) = (column.Value.For(rows), column.Value.Type);
        if (column.Value.Kind == ValueKind.Text) return TextMatch.Contains(value, word, rows);
        if (column.Value.Kind == ValueKind.Enum)
        {
            var named = column.Format.Members.Where(each => TextMatch.Contains(each.Value, word));
            return AnyOf.PredicateFor(column.Value, [.. named.Select(member => Enum.Parse(type, member.Key))], rows);
        }

        return Scalars.Read(type, word.TrimStart('#')) is { } whole ? Trees.IsAmong(value, [whole]) : null;
    }
}
