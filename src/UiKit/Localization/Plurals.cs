using System.Globalization;

namespace UiKit.Localization;

/// <summary>The plural rules of the kit's languages for whole numbers, as Unicode's CLDR gives them.</summary>
internal static class Plurals
{
    public const string Other = "other";

    public static readonly string[] Forms = ["zero", "one", "two", "few", "many", Other];

    public static string FormOf(long count, CultureInfo culture)
    {
        var number = Int128.Abs(count);
        var (last, lastTwo) = ((int)(number % 10), (int)(number % 100));
        var isFew = last is >= 2 and <= 4 && lastTwo is not (>= 12 and <= 14);
        var isMillions = number > 0 && number % 1_000_000 == 0;
        return Translations.LanguageOf(culture) switch
        {
            "id" or "ja" or "ko" or "vi" or "zh-Hans" or "zh-Hant" => Other,
            "ru" or "uk" => last == 1 && lastTwo != 11 ? "one" : isFew ? "few" : "many",
            _ when number == 1 => "one",
            "fa" or "fr" or "hi" or "pt" when number == 0 && culture.Name != "pt-PT" => "one",
            "es" or "fr" or "it" or "pt" when isMillions => "many",
            "pl" => isFew ? "few" : "many",
            "cs" when number >= 2 && number <= 4 => "few",
            "ar" or "he" when number == 2 => "two",
            "ar" when number == 0 => "zero",
            "ar" when lastTwo >= 3 => lastTwo <= 10 ? "few" : "many",
            _ => Other,
        };
    }
}
