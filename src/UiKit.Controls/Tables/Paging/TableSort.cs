namespace UiKit.Controls;

/// <summary>A sort order of a table.</summary>
/// <param name="Name">The name used in the query string and in a column's <c>sort</c> attribute.</param>
/// <param name="Descending">Whether the order is descending.</param>
public sealed record TableSort(string Name, bool Descending = false);
