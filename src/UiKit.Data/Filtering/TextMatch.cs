using System.Linq.Expressions;
using System.Text;
using System.Text.RegularExpressions;

namespace UiKit.Data;

/// <summary>Tests whether one text contains another as it is written, in any case, on every database.</summary>
internal static partial class TextMatch
{
    public const int MostLetters = 200;
    public const int MostWords = 10;

    /// <summary>Null if it is too long. Normalizing a long run of combining marks takes quadratic time.</summary>
    public static string? Clean(string text) => text.Length > MostLetters ? null : Gap().Replace(text, " ").Normalize();

    /// <summary>Null if it is too long, or has too many.</summary>
    public static string[]? WordsOf(string text) =>
        Clean(text)?.Split(' ', StringSplitOptions.RemoveEmptyEntries) is { Length: <= MostWords } words ? words : null;

    public static bool Contains(string? text, string part) =>
        Fold(text ?? "").Contains(Fold(part), StringComparison.Ordinal);

    /// <summary>Text may be stored with each accent as a character of its own, as macOS writes file names.</summary>
    public static Expression Contains(Expression value, string part, IQueryable rows)
    {
        string[] forms = [part, part.Normalize(NormalizationForm.FormD)];
        var isInMemory = rows.Provider is EnumerableQuery;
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

    /// <summary>With what PostgreSQL and normalization refuse.</summary>
    [GeneratedRegex(@"[\s\p{Cc}\uFFFE\uFFFF]")]
    private static partial Regex Gap();

    private static string Fold(string text) =>
        text.ToLowerInvariant().Replace('ς', 'σ').Replace('İ', 'i').Replace('ı', 'i');
}
