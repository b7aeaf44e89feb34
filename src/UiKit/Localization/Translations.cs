using System.Collections.Concurrent;
using System.Globalization;
using System.Text.Json;

namespace UiKit.Localization;

/// <summary>
/// The files in Languages, each read when it is first needed.
/// One maps English text to its translation, or to an object of its plural forms.
/// </summary>
internal static class Translations
{
    private const string Prefix = "UiKit.Localization/";

    /// <summary>Only of languages that have a file, which bounds it.</summary>
    private static readonly ConcurrentDictionary<string, Dictionary<(string Text, string Form), string>> Read = new();

    private static readonly HashSet<string> Languages = [.. typeof(Translations).Assembly
        .GetManifestResourceNames()
        .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
        .Select(name => name[Prefix.Length..])];

    /// <summary>Null if the kit has no such text.</summary>
    public static string? Find(string text, string form, CultureInfo culture)
    {
        var language = LanguageOf(culture);
        if (language == "en" && form == Plurals.Other) return null;
        var words = Read.GetOrAdd(language, Load);
        return words.GetValueOrDefault((text, form)) ?? words.GetValueOrDefault((text, Plurals.Other));
    }

    /// <summary>The nearest that has a file: fr for fr-CA, and English for any other.</summary>
    public static string LanguageOf(CultureInfo culture)
    {
        for (; culture.Name.Length > 0; culture = culture.Parent)
        {
            var name = culture.Name switch { "zh" => "zh-Hans", "no" or "nn" => "nb", var own => own };
            if (Languages.Contains(name)) return name;
        }

        return "en";
    }

    private static Dictionary<(string, string), string> Load(string language)
    {
        using var file = typeof(Translations).Assembly.GetManifestResourceStream(Prefix + language)!;
        using var json = JsonDocument.Parse(file);
        var words = new Dictionary<(string, string), string>();
        foreach (var entry in json.RootElement.EnumerateObject())
        {
            if (entry.Value.ValueKind == JsonValueKind.String)
            {
                words[(entry.Name, Plurals.Other)] = entry.Value.GetString()!;
                continue;
            }

            foreach (var form in entry.Value.EnumerateObject())
            {
                words[(entry.Name, form.Name)] = form.Value.GetString()!;
            }
        }

        return words;
    }
}
