namespace UiKit.Text;

/// <summary>
/// Treats <c>SecondaryLight</c>, <c>secondary_light</c> and <c>secondary-light</c> as one name, in every culture.
/// </summary>
internal sealed class LooseNames : IEqualityComparer<string>
{
    public static readonly LooseNames Comparer = new();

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
