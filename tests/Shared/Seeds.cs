using System.Globalization;

namespace UiKit.Tests;

/// <summary>The seeds of a generated test. UIKIT_SEEDS, such as 1000-1200, replaces them for a longer search.</summary>
public static class Seeds
{
    public static IEnumerable<int> First(int count)
    {
        if (Environment.GetEnvironmentVariable("UIKIT_SEEDS")?.Split('-') is not [var from, var to]) return Enumerable.Range(0, count);
        var first = int.Parse(from, CultureInfo.InvariantCulture);
        return Enumerable.Range(first, int.Parse(to, CultureInfo.InvariantCulture) - first + 1);
    }

    public static T OneOf<T>(this Random random, params T[] values) => values[random.Next(values.Length)];
}
