using System.Linq.Expressions;
using System.Text;
using System.Text.RegularExpressions;

namespace UiKit.Data;

/// <summary>Each word must be in one of the searchable columns, as it is written but in any case.</summary>
internal sealed partial class SearchFilter : Filter
{
    private const int MostLetters = 200;
    private const int MostWords = 10;

    public SearchFilter(GridRequest grid)
        : base(GridUrl.Search, grid.Locale.Localize("Search"))
    {
        Columns = Array.FindAll(grid.Allowed, column => column.Declared.IsSearchable);
        Text = Columns.Length == 0 ? "" : string.Join(' ', grid.Url.ValuesOf(Name));

        // Normalising a long run of combining marks takes quadratic time.
        var text = Text.Length > MostLetters ? "" : Gap().Replace(Text, " ").Normalize();
        var words = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        if (Text.Length > MostLetters || words.Length > MostWords)
        {
            Error = grid.Locale.Localize("Use at most {0} words and {1} characters.", MostWords, MostLetters);
        }
        else if (words.Length > 0)
        {
            Predicate = Trees.All([.. words.Select(word =>
                Trees.Any([.. Columns.Select(column => Holds(column, word, grid)).OfType<Expression>()]))]);
        }
    }

    public ColumnInUse[] Columns { get; }

    public string Text { get; }

    public override string? Summary => null;

    private static Expression? Holds(ColumnInUse column, string word, GridRequest grid)
    {
        var source = grid.Source;
        var (value, type) = (column.Value.For(source), column.Value.Type);
        if (column.Value.Kind == ValueKind.Text) return HoldsText(value, word, source.Provider is EnumerableQuery);
        if (column.Value.Kind == ValueKind.Enum)
        {
            var named = column.Format.Members
                .Where(each => Fold(each.Value).Contains(Fold(word), StringComparison.Ordinal));
            return AnyOf.PredicateFor(column.Value, [.. named.Select(member => Enum.Parse(type, member.Key))], grid);
        }

        return Scalars.Read(type, word.TrimStart('#')) is { } whole ? Trees.IsAmong(value, [whole]) : null;
    }

    /// <summary>Text may be stored with each accent as a character of its own, as macOS writes file names.</summary>
    private static BinaryExpression HoldsText(Expression value, string word, bool isInMemory)
    {
        string[] forms = [word, word.Normalize(NormalizationForm.FormD)];
        var holds = Trees.Any([.. forms.Distinct().Select(form => HoldsForm(value, form, isInMemory))]);
        return Expression.AndAlso(Expression.Not(Trees.IsNull(value)), holds);
    }

    /// <summary>
    /// SQLite lowers only A to Z, and so does PostgreSQL in the C locale.
    /// So the other capitals of the word's own letters are replaced one by one.
    /// </summary>
    private static MethodCallExpression HoldsForm(Expression value, string word, bool isInMemory)
    {
        static Expression Text(string text) => Trees.Parameter(text, typeof(string));
        static Expression Folding(Expression text, string form) =>
            Expression.Call(text, nameof(string.Replace), null, Text(form), Text(Fold(form)));

        var folded = Fold(word);
        var others =
            from letter in word.EnumerateRunes().Concat(folded.EnumerateRunes())
            from form in new[] { $"{letter}", $"{Rune.ToUpperInvariant(letter)}", OtherFormOf(letter) }
            where !Ascii.IsValid(form) && form != Fold(form) && form != "ı"
            select form;
        var text = others.Distinct().Aggregate(value, Folding);

        // Databases translate only ToLower, which in memory would follow the culture.
        text = Expression.Call(text, isInMemory ? nameof(string.ToLowerInvariant) : nameof(string.ToLower), null);

        // A Turkish collation has just lowered I to this.
        if (folded.Contains('i', StringComparison.Ordinal)) text = Folding(text, "ı");
        return Expression.Call(text, nameof(string.Contains), null, Text(folded));
    }

    private static string OtherFormOf(Rune letter) => letter.Value switch
    {
        'σ' => "ς",
        'i' => "İ",
        _ => "",
    };

    /// <summary>With what PostgreSQL and normalisation refuse.</summary>
    [GeneratedRegex(@"[\s\p{Cc}\uFFFE\uFFFF]")]
    private static partial Regex Gap();

    private static string Fold(string text) =>
        text.ToLowerInvariant().Replace('ς', 'σ').Replace('İ', 'i').Replace('ı', 'i');
}
