using System.Text.Json;

namespace UiKit.Text;

/// <summary>Spelling rules for the names of props, slots and enum values.</summary>
internal static class Names
{
    public static readonly IEqualityComparer<string> Loose = LooseNames.Comparer;

    public static string Kebab(string name) => JsonNamingPolicy.KebabCaseLower.ConvertName(name);

    public static string Camel(string name) => JsonNamingPolicy.CamelCase.ConvertName(name);

    /// <summary>"InAForm" becomes "In a form".</summary>
    public static string Sentence(string name)
    {
        var words = Kebab(name).Replace('-', ' ').Replace('_', ' ');
        return char.ToUpperInvariant(words[0]) + words[1..];
    }

    /// <summary>The index of an exact match, else of a loose one, else -1.</summary>
    public static int IndexOf(string[] names, string name)
    {
        for (var i = 0; i < names.Length; i++)
        {
            if (names[i] == name) return i;
        }

        for (var i = 0; i < names.Length; i++)
        {
            if (Loose.Equals(names[i], name)) return i;
        }

        return -1;
    }
}
