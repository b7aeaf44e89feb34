namespace UiKit.Controls;

/// <summary>A way to sort a table.</summary>
/// <param name="Name">What the URL and a column's <c>sort</c> call it.</param>
/// <param name="Descending">Whether the greatest comes first.</param>
public sealed record TableSort(string Name, bool Descending = false);
