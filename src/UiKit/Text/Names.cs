using System.Text.Json;

namespace UiKit.Text;

/// <summary>Spelling rules for the names of props, slots and enum values.</summary>
internal static class Names
{
    /// <summary>
    /// Treats <c>SecondaryLight</c>, <c>secondary_light</c> and <c>secondary-light</c> as one name, in every culture.
    /// </summary>
    public static readonly IEqualityComparer<string> Loose = new LooseComparer();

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

    private sealed class LooseComparer : IEqualityComparer<string>
    {
        public bool Equals(string? x, string? y)
        {
            if (x is null || y is null) return x == y;
            for (int i = 0, j = 0; ; i++, j++)
            {
                while (i < x.Length && IsSeparator(x, i)) i++;
                while (j < y.Length && IsSeparator(y, j)) j++;
                if (i == x.Length || j == y.Length) return i == x.Length && j == y.Length;
                if (char.ToLowerInvariant(x[i]) != char.ToLowerInvariant(y[j])) return false;
            }
        }

        public int GetHashCode(string name)
        {
            var hash = 0;
            for (var i = 0; i < name.Length; i++)
            {
                if (!IsSeparator(name, i)) hash = (hash * 31) + char.ToLowerInvariant(name[i]);
            }

            return hash;
        }

        // A leading hyphen is a minus sign.
        private static bool IsSeparator(string name, int index) => index > 0 && name[index] is '-' or '_';
    }
}
