using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace UiKit.Components;

/// <summary>Derives initials from a name as people write it, with notes in brackets, quotes and dashes.</summary>
internal static partial class NameInitials
{
    public static string Of(string name)
    {
        var letters = LettersOf(Bracketed().Replace(name, " "));
        if (letters.Count == 0) letters = LettersOf(name);
        return letters switch
        {
            [var only] => only,
            [var first, .., var last] => first + last,
            _ => StringInfo.GetNextTextElement(name.Trim()),
        };
    }

    private static List<string> LettersOf(string name) =>
        [.. name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Select(FirstLetter).OfType<string>()];

    // A whole character as people see it: an emoji or an accented letter may take several chars.
    private static string? FirstLetter(string word)
    {
        var characters = StringInfo.GetTextElementEnumerator(word);
        while (characters.MoveNext())
        {
            var character = characters.GetTextElement();
            Rune.DecodeFromUtf16(character, out var rune, out _);
            var isPicture = Rune.GetUnicodeCategory(rune) == UnicodeCategory.OtherSymbol;
            if (Rune.IsLetterOrDigit(rune) || isPicture) return character.ToUpperInvariant();
        }

        return null;
    }

    // Only true brackets: Unicode files some quotation marks with them.
    [GeneratedRegex(@"[(\[{<（［【][^)\]}>）］】]*[)\]}>）］】]?")]
    private static partial Regex Bracketed();
}
