namespace UiKit.Controls;

/// <summary>A sort order of a table.</summary>
/// <param name="Name">The name used in the query string and in a column's <c>sort</c> attribute.</param>
/// <param name="Descending">Whether the order is descending.</param>
public sealed record TableSort(string Name, bool Descending = false)
{
    /// <summary>Parses a sort as the query string has it, such as "name" or "-placed-at".</summary>
    public static TableSort Parse(string text) => text is ['-', .. var name] ? new(name, Descending: true) : new(text);
}
